import { explain, explainKeptPages, explainUnmount, noteKeptPage } from "./explain.js";
import { checkChoice, checkConfig } from "./unknown-names.js";

function findTools() {
  try {
    if (process.env.NODE_ENV !== "production") {
      return { explain, noteKeptPage, explainKeptPages, explainUnmount, checkConfig, checkChoice };
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}

/** What serves the app's developer alone. A production bundle leaves all of it out. */
export const development = /* @__PURE__ */ findTools();
