import { start as startPlain } from "../play/index.js";
import { listenForDrags } from "./drag.js";

export * from "../play/index.js";
export { keep } from "./keep.js";

export function start(): void {
  startPlain();
  // Ahead of any run, which may keep a press from the listeners behind its own.
  listenForDrags();
}
