import { canAnimate } from "../../src/dom/measure.js";
import { watchSheetTexts } from "../../src/dom/names/sheet-texts.js";
import { parsesNames } from "../../src/dom/screen.js";
import { disguiseParts } from "./disguise.js";
import { activeTransition } from "./lifecycle.js";
import { keepScriptedStyles } from "./scripted-styles.js";
import { startViewTransition, ViewTransition } from "./start-view-transition.js";
import { interceptFrames } from "./suppress.js";

function installApi(): void {
  // The mark tells the page engines that this is not the browser's own.
  Object.assign(startViewTransition, { ssgoi: true });
  Object.assign(Document.prototype, { startViewTransition });
  Object.defineProperty(Document.prototype, "activeViewTransition", {
    get: activeTransition,
    configurable: true,
  });
  Object.assign(window, { ViewTransition });
}

/** A server has no document, and the simulated one of a unit test plays no animations. */
const lacksApi = (): boolean =>
  typeof document !== "undefined" &&
  canAnimate() &&
  !(document as Partial<Document>).startViewTransition;

if (lacksApi()) {
  installApi();
  disguiseParts();
  interceptFrames();
  if (!parsesNames()) keepScriptedStyles();
  watchSheetTexts();
}
