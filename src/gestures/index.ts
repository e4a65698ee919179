export type { SwipeBackOptions } from "./options.js";
export { swipeBack } from "./swipe-back.js";
