import type { Effect } from "./effect.js";
import { planSheet, type SheetOptions } from "./plans/sheet.js";

/** The new page rises over the old one, which recedes. */
export const sheet = (options: SheetOptions = {}): Effect => ({
  name: "sheet",
  plan: planSheet,
  options,
});
