// When the element with the focus goes with its page, the focus falls to the body. A screen reader
// then says nothing, and the next Tab starts from the top.
import { contains, isShown, matches, unshadowed } from "../dom/element.js";
import { FOCUSABLE } from "../dom/focus.js";
import type { Locator } from "../history/bookmark.js";
import { findAnchor } from "../history/open-at-start.js";
import { pagesOf, type Scope } from "../navigation/scope.js";
import { readLastInput } from "./last-used.js";
import { findAgain } from "./locator.js";
import { whileLoading } from "./while-loading.js";

const HEADING = "h1,h2,h3,h4,h5,h6,[role=heading]";

/** In a page that has only been hidden, the browser takes until its next frame to drop the focus. */
function isFocusDropped(): boolean {
  const { activeElement, body } = document;
  return !activeElement || activeElement === body || !isShown(activeElement);
}

export function hasFocusIn(scope: Scope): boolean {
  return scope.contents().elements.some((page) => contains(page, document.activeElement));
}

/** Takes back the `tabindex` that has been lent, and the focus with it. */
let takeBack: (() => void) | undefined;

function lendTabIndex(element: Element): void {
  const own = unshadowed(element as HTMLElement);
  // When it is the window that loses the focus, the element is going to get it again.
  const onBlur = (): unknown => document.activeElement === element || takeBack?.();
  own.setAttribute("tabindex", "-1");
  own.addEventListener("blur", onBlur);
  takeBack = () => {
    takeBack = undefined;
    own.removeEventListener("blur", onBlur);
    own.blur();
    if (own.getAttribute("tabindex") === "-1") own.removeAttribute("tabindex");
  };
}

function focusQuietly(element: Element): void {
  takeBack?.();
  if (!matches(element, FOCUSABLE)) lendTabIndex(element);
  const own = unshadowed(element as HTMLElement);
  const focusVisible = !!readLastInput()?.isKey;
  own.focus({ preventScroll: true, focusVisible });
  // A browser that ignores the option shows a ring. The next Tab starts here all the same.
  if (!focusVisible && matches(element, ":focus-visible")) own.blur();
  if (document.activeElement !== element) takeBack?.();
}

const findIn = (pages: Element[], selector: string): Element | undefined =>
  pages
    .flatMap((page) => [page, ...unshadowed(page).querySelectorAll(selector)])
    .find((element) => matches(element, selector) && isShown(element));

/** What an address's hash names, or else the page's first heading, or else the page. */
function findStart(scope: Scope): Element | undefined {
  const pages = pagesOf(scope);
  const named = findAnchor(scope.router.hash ?? location.hash);
  const isInPage = pages.some((page) => contains(page, named));
  return named && isInPage ? named : (findIn(pages, HEADING) ?? pages[0]);
}

function findTarget(scope: Scope, opener: Locator | undefined): Element | undefined {
  const found = opener ? findAgain(opener) : findStart(scope);
  // A field would open the keyboard, and a select its list.
  const isField = !!found && matches(found, "select,:read-write");
  return isField ? pagesOf(scope)[0] : found;
}

let stopTrying: (() => void) | undefined;

/** A page is about to go. */
export function letFocusGo(): void {
  stopTrying?.();
  stopTrying = undefined;
}

/** Moves a dropped focus to the `opener`, or else to the start of a scope's page, when that is there. */
export function placeFocus(scope: Scope, opener?: Locator): void {
  letFocusGo();
  // A framework may have kept the old page's heading for the new one.
  takeBack?.();
  // A frame would take the focus from the page around it.
  if (window !== top && !document.hasFocus()) return;
  const input = readLastInput();

  function place(): void {
    if (readLastInput() !== input) return letFocusGo();
    const target = isFocusDropped() && findTarget(scope, opener);
    if (target) focusQuietly(target);
  }

  // A skeleton may take the focus with it again.
  const stop = whileLoading(place);
  // The browser acts on `autofocus` in its next frame, and only while nothing has the focus.
  const frame = findIn(pagesOf(scope), "[autofocus]") ? requestAnimationFrame(place) : 0;
  stopTrying = () => {
    stop();
    cancelAnimationFrame(frame);
  };
  if (!frame) place();
}
