// What the rule for the middle of a motion has to know of the page.

/** Runs in the page. Where its bars are, and all that floats. */
export function readScreen() {
  // Under a zoom, a WebKit without this property measures in other px than it draws in.
  const isZoomed = [document.documentElement, document.body].some(
    (each) => getComputedStyle(each).zoom !== "1",
  );
  if (isZoomed && !("currentCSSZoom" in document.body)) return {};
  const live = (selector) => [
    ...document.querySelectorAll(`:is(${selector}):not(ssgoi-overlay *)`),
  ];
  const boxOf = (element) => element.getBoundingClientRect().toJSON();
  const isOwn = (element) => !!element.closest("[data-top]");
  const floats = live("body *").filter((element) => {
    const { position, zIndex, backdropFilter } = getComputedStyle(element);
    if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
    if (position === "relative" && element.dataset.bar && zIndex > 0) return true;
    if (position === "fixed" || backdropFilter !== "none") return !(zIndex < 0);
    return (
      /sticky|absolute/.test(position) &&
      !isOwn(element) &&
      !element.matches("#app") &&
      !(zIndex < 0)
    );
  });
  const flowing = live("[data-top], [data-top] *").filter(
    (element) => !element.closest(".pinned,dialog,[popover],[data-scroll] *,a *"),
  );
  window.barCount ??= 0;
  const bars = live("[data-bar]").map((element) => {
    const box = boxOf(element);
    const hits = [];
    for (let y = Math.max(box.top, 0) + 3; y < Math.min(box.bottom, innerHeight); y += 16) {
      for (let x = Math.max(box.left, 0) + 3; x < Math.min(box.right, innerWidth); x += 24) {
        hits.push(element.contains(document.elementFromPoint(x, y)));
      }
    }
    return {
      id: (element.barId ??= ++window.barCount),
      name: element.dataset.bar,
      box,
      floats: floats.includes(element),
      shows: hits.filter(Boolean).length > 0.6 * hits.length,
      isGlass: getComputedStyle(element).backdropFilter !== "none",
      under: floats
        .filter((other) => !other.contains(element) && !element.contains(other))
        .map(boxOf),
    };
  });
  const page = flowing.map(boxOf).filter(({ width, height }) => width && height);
  const [flyer] = live("[data-hero-key]").map(boxOf);
  return {
    bars,
    flyer,
    floats: [
      ...floats.map(boxOf),
      ...live(":modal").map(() => new DOMRect(0, 0, innerWidth, innerHeight).toJSON()),
    ],
    page: {
      left: Math.min(...page.map(({ left }) => left)),
      top: Math.min(...page.map(({ top }) => top)),
      right: Math.max(...page.map(({ right }) => right)),
      bottom: Math.max(...page.map(({ bottom }) => bottom)),
    },
  };
}

/** Runs in the page. The frame that the pages move in, and the pose of the old and the new one. */
export function readLayers() {
  const styleOf = (target, pseudo) => getComputedStyle(target, pseudo);
  const effects = probe.tracks
    .filter((each) => each.playState !== "idle")
    .map((each) => each.effect);
  const { target, pseudoElement } = effects[0];
  const groupOf = (pseudo) => styleOf(target, pseudo.replace("image-pair", "group"));
  let frame, layers;
  if (pseudoElement) {
    const pairs = [...new Set(effects.map((each) => each.pseudoElement))];
    const withBacking = pairs.filter(
      (pair) => pair?.includes("image-pair") && [-2, -4].includes(+groupOf(pair).zIndex),
    );
    layers = withBacking.map((pair) => [styleOf(target, pair), groupOf(pair).zIndex]);
    const { width, height } = styleOf(target, pseudoElement);
    const { e, f } = new DOMMatrix(groupOf(pseudoElement).transform);
    frame = new DOMRect(e, f, parseFloat(width), parseFloat(height));
  } else {
    layers = [...target.parentElement.children]
      .slice(0, 2)
      .map((each) => [styleOf(each), styleOf(each).zIndex]);
    frame = target.parentElement.getBoundingClientRect();
  }
  // Measured px, where a zoom makes those differ from the layer's own.
  const unit = frame.width / parseFloat(layers[0][0].width);
  return {
    frame: frame.toJSON(),
    layers: layers.map(([{ transform, opacity, filter }, level]) => {
      const { a, e, f } = new DOMMatrix(transform);
      const amountOf = (name) => +(filter.match(`${name}\\((.*?)\\)`)?.[1] ?? 1);
      const [brightness, contrast] = ["brightness", "contrast"].map(amountOf);
      return {
        scale: a,
        x: e * unit,
        y: f * unit,
        opacity: +opacity,
        brightness,
        contrast,
        level: +level,
      };
    }),
  };
}
