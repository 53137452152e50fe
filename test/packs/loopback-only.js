// Loaded into every process that tests registries, so that a fault in choosing one cannot reach the network.
const realFetch = globalThis.fetch;
globalThis.fetch = (url, options) =>
  new URL(url).hostname === "127.0.0.1"
    ? realFetch(url, options)
    : Promise.reject(new Error(`a test tried to reach ${url}`));
