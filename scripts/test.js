// The main suite, or with "wide" the rest: see docs/testing.md.
import { ensureNewerNode } from "./newer-node.js";
import { runInBrowsers } from "./playwright.js";

const wide = process.argv[2] === "wide";
process.env.SUITE = wide ? "wide" : "main";
if (wide) ensureNewerNode();
await runInBrowsers("", ...(wide ? [] : ["npx vitest run"]));
