const { promisify } = require("util");

class Bus {
  #listeners = new Map();

  on(topic, listener) {
    if (!this.#listeners.has(topic)) this.#listeners.set(topic, []);
    this.#listeners.get(topic).push(listener);
  }

  emit(topic, ...values) {
    for (const listener of this.#listeners.get(topic) ?? []) listener(...values);
  }
}

const bus = new Bus();
bus.on("saved", (text) => sink(text)); // $ value
bus.on("deleted", (text) => sink(text));

const subscribers = {};
const subscribe = (topic, listener) => (subscribers[topic] ||= []).push(listener);
const publish = (topic, value) => (subscribers[topic] || []).forEach((listener) => listener(value));
subscribe(Topics.SAVED, (text) => sink(text)); // $ value
subscribe(Topics.DELETED, (text) => sink(text));

const commands = {
  save: (text) => sink(text), // $ value
  remove: (text) => sink(text),
};
const dispatch = (name, value) => commands[name](value);

process.on("job", (text) => sink(text)); // $ value
process.on("exit", (code) => sink(code));

function topics() {
  bus.emit("saved", source());
  bus.emit("deleted", "fixed");
  publish(Topics.SAVED, source());
  dispatch("save", source());
  process.emit("job", source());
}

const pairs = new Map([["first", (text) => sink(text)]]); // $ value
const byValue = { first: (text) => sink(text) }; // $ value
const byEntry = { first: (text) => sink(text) }; // $ value
const rules = [{ on: true, run: (text) => sink(text) }]; // $ value

function Widget() {}
Object.assign(Widget.prototype, { draw: (text) => sink(text) }); // $ value

function collections(name) {
  pairs.get(name)(source());
  for (const each of Object.values(byValue)) each(source());
  Object.entries(byEntry).forEach(([key, each]) => each(source()));
  [...rules].filter((rule) => rule.on).forEach((rule) => rule.run(source()));
  new Widget().draw(source());
}

const echo = promisify((text, callback) => callback(null, text));

async function adapted() {
  sink(await echo(source())); // $ value
  sink(await echo("fixed"));
  Reflect.apply((text) => sink(text), null, [source()]); // $ value
}
