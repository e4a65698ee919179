import { attempt, reject } from "../../errors.js";
import type { Scope } from "../../navigation/scope.js";
import { featuresOf } from "../../rules/config.js";
import type { EarlyOptions } from "./early.js";

const USUAL_DELAY = 80;

/** A scope's `after`, or nothing if it has not got the feature. */
export function delayOf({ config }: Scope): number | false | undefined {
  const feature = featuresOf(config).find((each) => each?.name === "early");
  if (!feature) return;
  const { after = USUAL_DELAY }: EarlyOptions = feature.options ?? {};
  if (after === false || (Number.isFinite(after) && after >= 0)) return after;
  attempt(() => reject("early() after", "a number of ms >= 0, or false", after));
  return USUAL_DELAY;
}
