const kit = require("kit");

kit.last(source(), source()); // $ value
kit.last(source(), "fixed");
kit.middle(source(), 1, 2);
kit.middle(0, source(), 2); // $ value
kit.pair(source());
kit.pair(source(), 2); // $ value
kit.Thing(source());
new kit.Thing(source()); // $ value
kit.plain(source()); // $ value
new kit.plain(source());
kit.open().onText((text) => sink(text)); // $ value
kit.each([source()], (item) => sink(item)); // $ value
sink(kit.clean(source()));
const checked = source();
if (kit.isBad(checked)) sink(checked); // $ value
else sink(checked);
