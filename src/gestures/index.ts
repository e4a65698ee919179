export { swipeBack, type SwipeBackOptions } from "./back/swipe-back.js";
export { dragToDismiss } from "./dismiss/drag-to-dismiss.js";
export { swipeTabs, type SwipeTabsOptions } from "./tabs/swipe-tabs.js";
