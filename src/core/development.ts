import { explain, explainKeptPages, explainUnmount } from "./explain.js";
import { checkConfig, checkChoice } from "./unknown-names.js";

function findTools() {
  try {
    if (process.env.NODE_ENV !== "production") {
      return { explain, explainKeptPages, explainUnmount, checkConfig, checkChoice };
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}

/** What serves the app's developer alone. A production bundle leaves all of it out. */
export const development = /* @__PURE__ */ findTools();
