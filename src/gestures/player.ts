export * from "../play/index.js";
export { keep } from "./keep.js";
