export { swipeBack, type SwipeBackOptions } from "./swipe-back.js";
