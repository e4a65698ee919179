import * as ssgoi from "ssgoi-vt";

// What the twin app is made with. `sessionStorage.twin` holds the drawn app, and says whether the
// library is in it. Without the library, each of its parts is what an app would have in its place.

export const { app, isOn, run } = JSON.parse(sessionStorage.twin);

/** What the app has been told, in the order of the input, and what comes in the browser's own time. */
export const log = { ordered: [], counted: {} };
export const note = (...words) => void log.ordered.push(words.join(" "));
export function count(...words) {
  const name = words.join(" ");
  log.counted[name] = (log.counted[name] ?? 0) + 1;
}

export const file = (name) => `/logged/${run}/${name}`;

export const transition = isOn ? ssgoi.transition : () => undefined;
export const reflow = isOn ? ssgoi.reflow : () => undefined;
export const Named = isOn ? ssgoi.SsgoiTransition : ({ children }) => <div>{children}</div>;
export const Plain = ({ children }) => children;

/** The timers and frame callbacks that are waiting, but for the test's own. */
export const pending = new Set();
export const own = {
  setTimeout: setTimeout.bind(window),
  requestAnimationFrame: requestAnimationFrame.bind(window),
};
for (const [start, stop] of [
  ["setTimeout", "clearTimeout"],
  ["setInterval", "clearInterval"],
  ["requestAnimationFrame", "cancelAnimationFrame"],
]) {
  const [begin, end] = [window[start], window[stop]];
  window[start] = (call, ms) => {
    // The probe waits with a promise's own function.
    if (String(call).includes("[native code]")) return begin(call, ms);
    const id = begin((...args) => {
      if (start !== "setInterval") pending.delete(`${start} ${id}`);
      call(...args);
    }, ms);
    pending.add(`${start} ${id}`);
    return id;
  };
  window[stop] = (id) => (pending.delete(`${start} ${id}`), end(id));
}

/** Every animation that a script has started. A document does not list those of removed elements. */
export const animations = [];
const animate = Element.prototype.animate;
Element.prototype.animate = function (...args) {
  const animation = animate.apply(this, args);
  animations.push(new WeakRef(animation));
  return animation;
};

if (!app.navigationApi) Object.defineProperty(window, "navigation", { value: undefined });
