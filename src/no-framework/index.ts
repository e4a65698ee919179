export { interpolate, type InterpolateOptions } from "../motion/interpolate.js";
export type { SpringOptions } from "../motion/options.js";
export { spring, type Spring } from "../motion/spring.js";
export type { AnyRule, Navigation, Rule, SsgoiConfig } from "../core/config.js";
export type { Controls } from "../core/controls.js";
export { createCoordinator, type Coordinator, type NavigateOptions } from "./create-coordinator.js";
export type { Override } from "../core/override.js";
