const { AsyncLocalStorage } = require("node:async_hooks");
const EventEmitter = require("events");
const { Queue, Worker } = require("bullmq");

function timers() {
  setTimeout((first, second) => sink(second), 10, "fixed", source()); // $ value
  setImmediate((first, second) => sink(first), "fixed", source());
  process.nextTick((text) => sink(text), source()); // $ value
}

const bus = new EventEmitter();
const otherBus = new EventEmitter();
const Events = { PAID: "paid" };
bus.on("saved", (text) => sink(text)); // $ value
bus.on("deleted", (text) => sink(text));
bus.once(Events.PAID, (first, second) => sink(second)); // $ value
otherBus.on("saved", (text) => sink(text));

class Uploads extends EventEmitter {
  finish(name) {
    this.emit("done", name);
  }
}

function events() {
  bus.emit("saved", source());
  bus.emit("paid", "fixed", source());
  const uploads = new Uploads();
  uploads.on("done", (name) => sink(name)); // $ value
  uploads.finish(source());
}

const storage = new AsyncLocalStorage();

function enter(next) {
  storage.run({ user: source(), zone: "fixed" }, next);
}

function deepInside() {
  sink(storage.getStore().user); // $ value
  sink(storage.getStore().zone);
}

function enqueue() {
  new Queue("mail").add("send", { to: source() });
}

new Worker("mail", async (job) => sink(job.data.to)); // $ value
new Worker("other", async (job) => sink(job.data.to));
