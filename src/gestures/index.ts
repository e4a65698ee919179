export type { SwipeBackOptions } from "./back/options.js";
export { swipeBack } from "./back/swipe-back.js";
export { dragToDismiss } from "./dismiss/drag-to-dismiss.js";
export type { SwipeTabsOptions } from "./tabs/options.js";
export { swipeTabs } from "./tabs/swipe-tabs.js";
