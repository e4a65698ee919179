export { early, type EarlyOptions } from "./early/early.js";
export { tabStacks, type TabStacksOptions } from "./tab-stacks/tab-stacks.js";
export { titleBar } from "./title-bar/title-bar.js";
