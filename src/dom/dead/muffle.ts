/** What an element sends by itself, merely for being put into the document, shown or scrolled. */
const OWN_EVENTS = [
  "animationstart",
  "animationiteration",
  "animationend",
  "animationcancel",
  "transitionrun",
  "transitionstart",
  "transitionend",
  "transitioncancel",
  "beforetoggle",
  "toggle",
  "scroll",
  "scrollend",
  "load",
  "error",
];

const muffled = /* @__PURE__ */ new WeakSet<EventTarget>();

function stopIfMuffled(event: Event): void {
  if (event.composedPath().some((each) => muffled.has(each))) event.stopImmediatePropagation();
}

/** Keeps the events of a dead subtree from the app's handlers. Returns its undoing. */
export function muffle(root: Element): () => void {
  muffled.add(root);
  for (const type of OWN_EVENTS) {
    // An element's `load` never reaches the window.
    (type === "load" ? document : window).addEventListener(type, stopIfMuffled, true);
  }
  return () => void muffled.delete(root);
}
