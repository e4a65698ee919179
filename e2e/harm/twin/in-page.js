// What the twin test runs in the page.

/** Finds the thing that an action is for, and where it is drawn. Nothing if the page has none. */
export function findTarget(action, pick) {
  const selector =
    { link: "[data-link]", type: "[data-field]", double: "[data-field]" }[action] ??
    (action === "press" ? "button[data-name]" : "[data-name]");
  const scope = document.querySelector(":modal") ?? document;
  const all = [...scope.querySelectorAll(selector)].filter(
    (each) => each.checkVisibility() && !each.closest("[inert]"),
  );
  const target = all[pick % all.length] ?? document.querySelector(":modal button");
  if (!target) return;
  const { left, top, height } = target.getBoundingClientRect();
  // The layer of the new page is the last that a page transition animates.
  const layer = probe.tracks.findLast(
    ({ id, playState }) => id === "ssgoi" && playState !== "idle",
  );
  const { target: drawn, pseudoElement } = layer?.effect ?? {};
  const isInLayer = drawn && !target.closest("dialog");
  const shift = isInLayer ? new DOMMatrix(getComputedStyle(drawn, pseudoElement).transform).e : 0;
  return {
    name: target.dataset.name,
    x: left + (action === "double" ? 12 : 22) + shift,
    y: top + Math.min(height / 2, 10),
  };
}

/** A press hurries a page that is moving, and is delivered when that has come to rest. */
export const awaitPress = () =>
  probe.until(
    () => !probe.tracks.some(({ id, playState }) => id === "ssgoi" && playState === "running"),
  );

/** Waits for the router's page, and leaves the motion as the step says. */
export async function endStep(then) {
  await probe.frames(2);
  await probe.until(twin.hasArrived);
  await probe.frames(3);
  const moving = () => probe.tracks.filter(({ playState }) => playState !== "idle");
  if (then === "running") {
    for (const animation of moving()) if (animation.playState === "paused") animation.play();
  } else if (then === "held") {
    for (const animation of moving().filter(({ playState }) => playState === "paused")) {
      // A page is still some px from its place by then. An element has to be at rest to be pressed.
      const share = animation.id === "ssgoi" ? 0.55 : 0.99;
      animation.currentTime = share * animation.effect.getComputedTiming().endTime;
    }
    await probe.frames(1);
  } else {
    await probe.until(() => {
      for (const animation of moving()) {
        if (animation.effect.getTiming().iterations !== Infinity) animation.finish();
      }
      return !probe.leftovers().length;
    });
  }
}

/** Whether a motion is running, in which a press could not be aimed. */
export const isMoving = () => probe.tracks.some(({ playState }) => playState === "running");

export function readEntry() {
  // React Router's keys are random.
  const state = JSON.stringify(history.state, (name, value) => (name === "key" ? "any" : value));
  return `${location.pathname}${location.search} ${state} of ${history.length}`;
}

/** All that the two runs have to agree on, once nothing moves. */
export async function readEnd() {
  const since = performance.now();
  while (twin.pending.size && performance.now() - since < 1500) await twin.wait(20);
  await Promise.allSettled(
    [...document.images].filter((each) => each.loading !== "lazy").map((each) => each.decode()),
  );
  await twin.wait(50);
  const all = [...document.body.querySelectorAll(":not(.spinner)")];
  const boxOf = (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [element.localName, left, top, width, height].join();
  };
  const isLeft = (animation) => ["running", "paused"].includes(animation?.playState);
  const result = {
    events: twin.log.ordered,
    counts: twin.log.counted,
    markup: [...document.documentElement.children]
      .map((each) => each.outerHTML)
      .join("")
      .replaceAll(/\/logged\/\w+/g, "")
      // The one element that has been given the focus may have been lent this.
      .replace(/ tabindex="-1"/, (found) => (document.activeElement.tabIndex < 0 ? "" : found))
      .split("><"),
    text: document.body.textContent,
    layout: all.map(boxOf),
    fields: [...document.querySelectorAll("[data-field]")].map((field) =>
      [field.value, field.selectionStart].join(" at "),
    ),
    animations: twin.animations.filter((each) => isLeft(each.deref())).length,
    timers: [...twin.pending].map((each) => each.split(" ")[0]),
    errors: probe.errors.splice(0),
  };
  probe.tracks.length = 0;
  return result;
}
