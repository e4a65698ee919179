import { watchSheetTexts } from "../../src/dom/names/sheet-texts.js";
import { findPart } from "./tree.js";
import { activeTransition, startViewTransition, ViewTransition } from "./transition.js";

// Installs `document.startViewTransition` where it is missing.
if (typeof document !== "undefined" && !(document as Partial<Document>).startViewTransition) {
  // The mark tells the page engines that this is not the browser's own.
  Object.assign(Document.prototype, {
    startViewTransition: Object.assign(startViewTransition, { ssgoi: true }),
  });
  Object.defineProperty(Document.prototype, "activeViewTransition", {
    get: activeTransition,
    configurable: true,
  });
  Object.assign(window, { ViewTransition });

  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with a receiver.
  const { animate } = Element.prototype;
  Element.prototype.animate = function (keyframes, options) {
    const { pseudoElement, ...rest } = Object(options) as KeyframeAnimationOptions;
    return this === document.documentElement && pseudoElement?.startsWith("::view-transition")
      ? animate.call(findPart(pseudoElement), keyframes, rest)
      : animate.call(this, keyframes, options);
  };
  watchSheetTexts();
}
