const { LIMITS, RAW } = require("./config.js");
const overridden = require("./overridden.js");
const optional = require("./optional.js");
Object.assign(overridden, process.env);

const settings = { web: { debug: true, workers: 3 }, quiet: false };
const shared = { web: { workers: 3 } };
tune(shared.web);
const service = {
  ready: false,
  start() {
    this.ready = true;
  },
};
module.exports = service;
const isRaw = () => false;

class Options {
  static DEBUG = true;
}

function options(server) {
  server.serve(source(), { debug: settings.web.debug }); // $ value
  server.serve(source(), { debug: settings.quiet });
  server.serve(source(), { debug: !settings.quiet }); // $ value
  server.serve(source(), { debug: Options.DEBUG }); // $ value
  server.serve(source(), { debug: isRaw() });
}

function branches() {
  if (RAW || LIMITS.most > 5 || settings.web.workers > 5 || isRaw()) sink(source());
  if (overridden.RAW) sink(source()); // $ value
  if (!optional.STRICT) sink(source()); // $ value
  if (shared.web.workers > 5) sink(source()); // $ value
  if (service.ready) sink(source()); // $ value
  if (Math.floor(7 / 2) !== 3 || 2 ** 3 !== 8 || typeof "a" !== "string") sink(source());
  if ("a-b".split("-")[1] !== "b" || ["a", "b"].indexOf("b") !== 1 || ["a"].includes("b")) sink(source());
  if ("a-b-c".replace("-", "") === "ab-c") sink(source()); // $ value
}
