// The main suite, or with "wide" the rest: see docs/testing.md. `--built` uses the last build.
import { ensureNewerNode } from "./newer-node.js";
import { prepare } from "./playwright.js";
import { run } from "./run.js";

const wide = process.argv[2] === "wide";
process.env.SUITE = wide ? "wide" : "main";
if (wide) ensureNewerNode();
if (!process.argv.includes("--built")) await prepare(...(wide ? [] : ["npx vitest run"]));
run("npx playwright test");
