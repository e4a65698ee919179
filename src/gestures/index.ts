export { swipeBack, type SwipeBackOptions } from "./back/swipe-back.js";
export { dragToDismiss } from "./dismiss/drag-to-dismiss.js";
export type { DismissOptions } from "./dismiss/options.js";
export { swipeTabs, type SwipeTabsOptions } from "./tabs/swipe-tabs.js";
