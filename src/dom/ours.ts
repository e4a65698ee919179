import { closest } from "./element.js";

/** The `id` that tells our animations from the app's. */
export const OWN_ID = "ssgoi";

/** Whether an element is an overlay of ours, or a clone in one that is in the document itself. */
export const isOurs = (element: Element): boolean =>
  !!closest(element, "ssgoi-overlay,ssgoi-annex,ssgoi-part");
