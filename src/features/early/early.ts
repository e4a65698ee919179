import type { Feature } from "../../rules/config.js";
import { load } from "./load.js";

/** Options of `early`. */
export interface EarlyOptions {
  /**
   * How long the router may be heading for a page before the effect starts without it, in ms. With
   * `false` it never does, and the app is only told what is pending. @default 80
   */
  after?: number | false;
}

/** Starts the transition to a slow route at once, on a placeholder that the page then fills. */
export const early = (options: EarlyOptions = {}): Feature<"early"> => ({
  name: "early",
  load,
  options,
});
