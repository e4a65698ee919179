// Films the demo: contact sheets into films/, or with "manual" the pictures in docs/pictures.
import { runInBrowsers } from "./playwright.js";

const manual = process.argv[2] === "manual";
process.env.MATCH = manual ? "films/manual.film.ts" : "films/sheets.film.ts";
await runInBrowsers(manual ? "--project chromium-api" : "");
