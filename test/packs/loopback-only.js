// Loaded into every process that tests registries, so that a fault in choosing one cannot reach the network.
import { Socket } from "node:net";

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...given) {
  const [first, second] = given.flat();
  const host = typeof first === "object" ? first.host : second;
  if (host === "127.0.0.1") return connect.apply(this, given);
  process.nextTick(() => this.destroy(new Error(`a test tried to reach ${host}`)));
  this.connecting = true;
  return this;
};
