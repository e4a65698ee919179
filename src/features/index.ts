export { early, type EarlyOptions } from "./early/early.js";
