import type { FeatureHooks } from "../../player/features.js";
import { recognise } from "../recogniser.js";
import { createContender } from "./press.js";
import { keep } from "./trail.js";

export { extras, player } from "../../player/extras.js";

export const feature: FeatureHooks = {
  start: () => recognise("back", createContender()),
  leave: keep,
};
