import type { Feature } from "../../rules/config.js";
import { load } from "./load.js";

/** Options of `tabStacks`. */
export interface TabStacksOptions {
  /** The root of each tab, as a pattern. */
  tabs: readonly string[];
  /** Goes to an address. Needed where the scope knows no router. */
  navigate?: (address: string, options: { replace: boolean }) => unknown;
}

/** Gives each tab a stack of pages of its own, which its link and `back()` keep to. */
export const tabStacks = (options: TabStacksOptions): Feature<"tabStacks"> => ({
  name: "tabStacks",
  load,
  options,
});
