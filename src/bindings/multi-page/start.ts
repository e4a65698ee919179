import { rememberActivation } from "../../dom/activation.js";
import { adopt } from "../../dom/adopt.js";
import { contentsOf } from "../../dom/region.js";
import { attempt, reject } from "../../errors.js";
import { audit } from "../../rules/audit.js";
import type { SsgoiConfig } from "../../rules/config.js";
import type { Timeline } from "../../timeline/timeline.js";
import { arrive } from "./arrive.js";
import { hasDeparture, takeDeparture } from "./departure.js";
import { enterEntry, leaveEntry, restoreOffsets, type Site } from "./entry.js";
import { leave } from "./leave.js";

/** Options of {@link startSsgoi}. */
export interface MultiPageOptions {
  /**
   * A function that returns the element which holds the page. It is not in the document yet when
   * the script runs. @default document.body
   */
  element?: Element | (() => Element | null | undefined);
}

/** How long the first frame may wait for the rest of the HTML, in ms. */
const LONGEST_PARSE = 300;

/** A browser runs a transition between two documents only if both ask for it. */
function optIn(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("@view-transition{navigation:auto}");
  adopt(sheet, "last");
}

/** Puts the first frame off until the page is whole: a browser would start on its first few lines. */
function waitForMarkup(): void {
  if (document.readyState !== "loading") return;
  const link = document.createElement("link");
  link.rel = "expect";
  // No element has this id, so the wait ends with the document.
  link.href = `${location.href.split("#")[0]}#ssgoi-end`;
  link.setAttribute("blocking", "render");
  document.head.append(link);
  const timer = setTimeout(() => link.remove(), LONGEST_PARSE);
  const stop = (): void => {
    clearTimeout(timer);
    link.remove();
  };
  document.addEventListener("readystatechange", stop, { once: true });
}

/** What no effect is to play on is skipped, or the browser would play its own cross-fade. */
function skip(transition: ViewTransition | null): void {
  transition?.ready.catch(() => {});
  transition?.skipTransition();
}

/**
 * Animates the links of a site that loads a new document for each page. Call it on every page, from
 * a script in the head that blocks rendering. In a browser that cannot, it does nothing.
 */
export function startSsgoi(config: SsgoiConfig = {}, { element }: MultiPageOptions = {}): void {
  if (typeof window === "undefined") return;
  audit(config);
  if (element !== undefined && typeof element !== "function" && !(element instanceof Element)) {
    const expected = 'a function, as in () => document.querySelector("main")';
    attempt(() => reject("startSsgoi()'s element", expected, element));
    element = undefined;
  }
  if (!("CSSViewTransitionRule" in window)) return;

  const findElement = (): Element =>
    (typeof element === "function" ? element() : element) ?? document.body;
  const scope: Site = {
    key: "0",
    config,
    contents: () => contentsOf(findElement()),
  };
  const entry = enterEntry();
  let timeline: Timeline | undefined;

  optIn();
  if (hasDeparture()) waitForMarkup();
  addEventListener("click", rememberActivation, true);

  addEventListener("pageswap", ({ viewTransition }) => {
    timeline?.end("next page");
    attempt(() => leaveEntry(scope, entry));
    const hasLeft = viewTransition && attempt(() => leave(scope, entry, viewTransition));
    if (!hasLeft) skip(viewTransition);
  });

  addEventListener("pagereveal", ({ viewTransition }) => {
    const departure = takeDeparture();
    attempt(() => restoreOffsets(scope, entry));
    if (!viewTransition) return;
    timeline = departure && attempt(() => arrive(scope, entry, viewTransition, departure));
    if (!timeline) skip(viewTransition);
  });
}
