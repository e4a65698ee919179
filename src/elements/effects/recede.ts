import type { Behind } from "../phase.js";
import { findReceding } from "../recede/recess.js";

/** Has what is behind a sheet shrink and dim in step with it: `transition({ ...sheet(), behind: recede() })`. */
export const recede = (): Behind => ({ name: "recede", findFollowers: findReceding });
