export const LIMIT = 40;
export const Mode = Object.freeze({ FAST: "fast", SLOW: "slow" });
export let ready = false;
export function start() {
  ready = true;
}
export function refuse(why) {
  throw new Error(why);
}
