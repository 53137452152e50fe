export * from "./values.js";
export default () => source();
