export { interpolate, type InterpolateOptions } from "../../motion/interpolate.js";
export type { SpringOptions } from "../../motion/options.js";
export { spring, type Spring } from "../../motion/spring.js";
export type {
  AnyRule,
  NavigationInfo as Navigation,
  Rule,
  SsgoiConfig,
} from "../../rules/config.js";
export type { Controls } from "../../navigation/controls.js";
export { createCoordinator, type Coordinator, type NavigateOptions } from "./create-coordinator.js";
export type { Override } from "../../navigation/override.js";
