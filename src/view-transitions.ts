export { auto } from "./auto/auto.js";
export type { AutoOptions } from "./auto/pick.js";
export * from "./effects/index.js";
