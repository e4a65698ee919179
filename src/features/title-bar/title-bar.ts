import type { Feature } from "../../rules/config.js";
import { load } from "./load.js";

/** Keeps the element with `data-ssgoi-bar` in place while the pages move, and moves its title. */
export const titleBar = (): Feature<"titleBar"> => ({ name: "titleBar", load, options: {} });
