// All that measures and draws a transition. It is one chunk, fetched as the first scope mounts.
export { polyfillEngine } from "../../polyfill/engine.js";
export { watchSheetTexts as start } from "../dom/names/sheet-texts.js";
export { hasNativeApi, nativeEngine } from "../native/engine.js";
export { interrupt } from "./interrupt.js";
export { startRun } from "./run.js";
