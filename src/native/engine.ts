import type { Engine } from "../play/engine.js";
import type { View } from "../play/view.js";
import { clipOf, lineage, parsesNames, rectOf, styleOf } from "../dom/measure.js";
import { inset, overlaps, relativeTo } from "../motion/rect.js";
import { pageParts } from "./page-parts.js";
import { trimPage } from "./trim-page.js";

/** The API's polyfills, ours included, have no pseudo-elements for this engine to style. */
export const hasNativeApi = (): boolean =>
  typeof document.startViewTransition === "function" &&
  !(document as { startViewTransition: { name: string; ssgoi?: true } }).startViewTransition
    .ssgoi &&
  parsesNames();

/** Plays on `document.startViewTransition`. The root is left out, so the rest stays live. */
export const nativeEngine: Engine = ({ view: old, flyers, named }, stage) => {
  const root = document.documentElement;
  let count = 0;
  /** Has the browser capture an element. Returns a function that spells its pseudo-elements. */
  const lift = (element: Element, names?: Animation[], name = `ssgoi-${count++}`) => {
    const naming = stage.hold(element, { viewTransitionName: name });
    names?.push(naming);
    return {
      element,
      name,
      box: rectOf(element),
      pseudo: (kind: string) => `::view-transition-${kind}(${name})`,
    };
  };
  const outside = ({ flow }: View, parts: Element[]) =>
    flow.filter(({ element }) => !parts[0]?.contains(element));

  // WebKit scrolls a captured element a second time, unless its scroller is a stacking context.
  const isolateScrollers = ({ host }: View): void => {
    for (const ancestor of lineage(host)) {
      if (ancestor.scrollTop || ancestor.scrollLeft) stage.hold(ancestor, { isolation: "isolate" });
    }
  };

  // The app's own names give way to ours, which are never the same twice.
  const unname = (element: Element) => stage.hold(element, { viewTransitionName: "none" });
  [root, ...named].forEach(unname);
  isolateScrollers(old);
  const trim = trimPage(old, stage);
  const oldNames: Animation[] = [];
  const oldPage = pageParts(old, old.box);
  const oldParts = [...oldPage, ...outside(old, oldPage).map(({ element }) => element)].map(
    (element) => lift(element, oldNames),
  );
  const oldFlyers = flyers.map((tag) => ({ tag, ...lift(tag.element, oldNames) }));
  // Bars are lifted out of the old picture only to be left out of it.
  const oldBars = old.bars.map((element) => lift(element, oldNames));

  let captured!: () => void;
  let committed!: () => void;
  const pending = new Promise<void>((resolve) => (captured = resolve));
  const updated = new Promise<void>((resolve) => (committed = resolve));
  const transition = document.startViewTransition(() => {
    // The page may have coasted since it was measured.
    for (const part of oldParts) part.box = rectOf(part.element);
    for (const naming of oldNames) naming.cancel();
    captured();
    return updated;
  });
  transition.ready.catch(stage.end);
  transition.finished.then(stage.end, stage.end);
  stage.defer(() => {
    transition.skipTransition();
    captured();
    committed();
  });

  return {
    pending,
    async show({ view: next, named: newlyNamed }, { box, frame, backdrop, layers, flights }) {
      trim?.cancel();
      newlyNamed.forEach(unname);
      const pairs = flights.map(({ tags: [from, to] }) =>
        lift(to.element, undefined, oldFlyers.find(({ tag }) => tag === from)!.name),
      );
      // One with no partner goes with its page.
      const strays = oldFlyers.filter(({ name }) => !pairs.some((pair) => pair.name === name));
      const page = pageParts(next, box);
      const riders = outside(next, page).filter(({ seen }) => overlaps(seen, box));
      const newParts = [...page, ...riders.map(({ element }) => element)].map((each) => lift(each));
      next.flow
        .filter(({ element, seen }) => page[0]?.contains(element) && !overlaps(seen, box))
        .map(({ element }) => element)
        .concat(next.bars)
        .forEach((element) => {
          // A capture escapes its ancestors' clip, so the element takes that on itself. On its
          // pseudo-element, Firefox would draw noise in the rounded corners.
          const { box } = lift(element);
          const { frame, radii } = clipOf(element);
          if (frame.width + frame.height < root.clientWidth + innerHeight) {
            stage.hold(element, { clipPath: inset(box, frame, radii) });
          }
        });
      isolateScrollers(next);
      committed();
      await transition.ready;
      if (stage.ended) return;
      // Content may have arrived while the browser was capturing.
      for (const part of newParts) part.box = rectOf(part.element);

      for (const animation of document.getAnimations()) {
        if ((animation.effect as KeyframeEffect).pseudoElement?.includes("(ssgoi-")) {
          animation.cancel();
        }
      }
      stage.hold(root, { pointerEvents: "none" }, "::view-transition");
      for (const { pseudo } of oldBars) stage.hold(root, { opacity: 0 }, pseudo("group"));

      // On phones the pseudo-elements start under the address bar. The browser's own placement of
      // a group tells by how much.
      const [known = oldParts[0]!] = newParts;
      const placed = styleOf(root, known.pseudo("group"));
      const lead =
        new DOMMatrix(placed.transform).f +
        (parseFloat(placed.height) - known.box.height) / 2 -
        known.box.top;

      const placeImage = (part: typeof known, kind: string): void => {
        const { left, top, width, height } = relativeTo(part.box, box);
        const style = {
          left: 0,
          width: `${width}px`,
          height: `${height}px`,
          transform: `translate(${left}px,${top}px)`,
        };
        stage.hold(root, style, part.pseudo(kind));
      };
      const framed = { ...frame, transform: `translate(${box.left}px,${box.top + lead}px)` };
      [[...oldParts, ...strays], newParts].forEach((parts, side) => {
        const layer = layers[side]!;
        parts.forEach((part, index) => {
          // Only a layer's first part has the backing and the shadow, and it lies under the rest.
          const bare = index > 0 && { background: "none", boxShadow: "none" };
          stage.hold(
            root,
            {
              ...framed,
              zIndex: (layer.front ? -1 : -3) - (index ? 0 : 1),
              background: layer.front || index ? "none" : backdrop,
            },
            part.pseudo("group"),
          );
          stage.play(
            root,
            { ...layer, still: { ...layer.still, ...bare } },
            part.pseudo("image-pair"),
          );
          placeImage(part, side ? "new" : "old");
        });
      });
      for (const { tag, pseudo } of strays) {
        stage.hold(root, { clipPath: inset(tag.box, tag.seen, tag.radii) }, pseudo("old"));
      }
      flights.forEach(({ window, sides }, index) => {
        const { pseudo } = pairs[index]!;
        stage.hold(root, framed, pseudo("group"));
        stage.play(root, window, pseudo("image-pair"));
        stage.play(root, sides[0], pseudo("old"));
        stage.play(root, sides[1], pseudo("new"));
      });
      // The new page is live. Firefox does not size its picture again when content arrives.
      const follow = (): void => {
        for (const part of newParts) placeImage({ ...part, box: rectOf(part.element) }, "new");
      };
      const observer = new ResizeObserver(follow);
      for (const { element } of newParts) observer.observe(element, { box: "border-box" });
      stage.defer(() => observer.disconnect());
      stage.on("scroll", follow);
    },
  };
};
