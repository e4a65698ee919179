/** Runs in the page, and gives it `probe`: the means to pause, seek and inspect a transition. */
export function installProbe() {
  const tracks = [];
  const errors = [];
  let pausing = false;

  const animate = Element.prototype.animate;
  Element.prototype.animate = function (keyframes, options) {
    const animation = animate.call(this, keyframes, options);
    const isClone = this.getRootNode() !== document || this.closest("ssgoi-overlay html");
    if (options?.duration && !isClone) {
      tracks.push(animation);
      animation.playbackRate = probe.rate;
      if (pausing) animation.pause();
    }
    return animation;
  };
  const logError = console.error;
  console.error = (...args) => {
    errors.push(args.join(" "));
    logError(...args);
  };
  addEventListener("error", (event) => errors.push(event.message));
  addEventListener("unhandledrejection", (event) => errors.push(`unhandled ${event.reason}`));

  const playing = () => tracks.filter((animation) => animation.playState !== "idle");
  const frames = async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  };
  const until = async (condition) => {
    for (const start = performance.now(); !(await condition()); await frames(1)) {
      if (performance.now() - start > 15_000) {
        throw new Error(`Never true: ${condition}\nErrors: ${errors.join("\n")}`);
      }
    }
  };
  const leftovers = () => [
    ...[...document.querySelectorAll("ssgoi-overlay,ssgoi-annex")].map(() => "overlay"),
    ...document
      .getAnimations()
      .filter(
        (animation) =>
          !animation.animationName || animation.effect.pseudoElement?.includes("view-"),
      )
      .map(({ effect }) => `animation on ${effect.pseudoElement ?? effect.target.localName}`),
  ];

  // A dev server sends more modules than the browser would list.
  performance.setResourceTimingBufferSize(5000);
  const read = new Map();
  /** The polyfill engine is the last to be fetched, by a press at the latest. It names this attribute. */
  const hasEngines = async () => {
    dispatchEvent(new Event("keydown"));
    for (const { name } of performance.getEntriesByType("resource")) {
      if (/\.js($|\?)/.test(name) && !read.has(name)) {
        read.set(name, (await (await fetch(name)).text()).includes("ssgoi-state"));
      }
    }
    return [...read.values()].includes(true);
  };

  window.probe = {
    rate: 1,
    errors,
    frames,
    until,
    leftovers,
    tracks,
    async ready() {
      await until(hasEngines);
      await frames(2);
    },
    pause: (on) => void (pausing = on),
    /** Waits for a transition, and says which engine plays it, going by what is animated. */
    async started() {
      await until(() => playing().length);
      await frames(1);
      const { effect } = playing()[0];
      return {
        engine: effect.pseudoElement ? "native" : "polyfill",
        duration: effect.getTiming().duration,
      };
    },
    async seek(ms) {
      for (const animation of playing()) animation.currentTime = ms;
      await frames(2);
    },
    /** The pose of the old and of the new page's layer. */
    layers: () =>
      [playing()[0], playing().at(-1)].map(({ effect }) => {
        const style = getComputedStyle(effect.target, effect.pseudoElement);
        const { a, d, e, f } = new DOMMatrix(style.transform);
        return { x: e, y: f, scaleX: a, scaleY: d, opacity: +style.opacity };
      }),
    /** Where each thing that an engine transforms is drawn, in the viewport. */
    boxes() {
      const found = new Map();
      for (const { effect } of playing()) {
        const { target, pseudoElement } = effect;
        if (!effect.getKeyframes().some((keyframe) => keyframe.transform)) continue;
        let box = target.getBoundingClientRect();
        if (pseudoElement) {
          const style = getComputedStyle(target, pseudoElement);
          const group = getComputedStyle(
            target,
            pseudoElement.replace(/transition-[a-z-]+/, "transition-group"),
          );
          const [x, y] = style.transformOrigin.split(" ").map(parseFloat);
          // A flight's two pictures lie in a window, which is transformed about its corner.
          const pair = pseudoElement.replace(/-(old|new)\(/, "-image-pair(");
          const inPair = pair === pseudoElement ? "none" : getComputedStyle(target, pair).transform;
          const matrix = new DOMMatrix(group.transform)
            .multiply(new DOMMatrix(inPair))
            .translate(x, y)
            .multiply(new DOMMatrix(style.transform))
            .translate(-x, -y);
          const corners = [0, parseFloat(style.width)].flatMap((x) =>
            [0, parseFloat(style.height)].map((y) => matrix.transformPoint({ x, y })),
          );
          box = new DOMQuad(...corners).getBounds();
        }
        const { left, top, width, height } = box;
        // The native engine may draw one layer in several parts.
        found.set([left, top, width, height].map(Math.round).join(), { left, top, width, height });
      }
      return [...found.values()];
    },
    async finish() {
      for (const animation of playing()) animation.finish();
      await this.idle();
    },
    async idle() {
      await until(() => !leftovers().length);
      await frames(2);
    },
  };
}
