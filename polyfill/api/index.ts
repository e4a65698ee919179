import { watchSheetTexts } from "../../src/dom/names/sheet-texts.js";
import { activeTransition } from "./lifecycle.js";
import { findPart } from "./parts.js";
import { startViewTransition } from "./start-view-transition.js";
import { ViewTransition } from "./view-transition.js";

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

/** Sends a script's animation of a transition's pseudo-element to the element that plays it. */
function redirectAnimations(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with a receiver.
  const { animate } = Element.prototype;
  Element.prototype.animate = function (keyframes, options) {
    const { pseudoElement, ...rest } = Object(options) as KeyframeAnimationOptions;
    if (this === document.documentElement && pseudoElement?.startsWith("::view-transition")) {
      return animate.call(findPart(pseudoElement), keyframes, rest);
    }
    return animate.call(this, keyframes, options);
  };
}

// Installs `document.startViewTransition` where it is missing.
if (typeof document !== "undefined" && !(document as Partial<Document>).startViewTransition) {
  installApi();
  redirectAnimations();
  watchSheetTexts();
}
