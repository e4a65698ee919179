import { styleOf } from "../../src/dom/measure.js";
import { createBox } from "../box.js";
import { PART, translateSelector } from "../../src/dom/names/translate-css.js";
import { watchPage } from "../watch-page.js";
import { capture, type Captured } from "./capture.js";

/** The elements that play a transition's pseudo-elements. */
export interface Tree {
  /** Captures the new state, and lets the animations begin. */
  show(): void;
  playing(): Animation[];
  remove(): void;
}

/** The element that plays a pseudo-element. Where there is none, one that is not drawn. */
export const findPart = (pseudo: string): Element =>
  document.querySelector(translateSelector(pseudo)) ?? document.createElement(PART);

function addPart(parent: Element, kind: string, name = "", classes = ""): HTMLElement {
  const part = document.createElement(PART);
  for (const entry of Object.entries({ kind, name, classes })) part.setAttribute(...entry);
  return parent.appendChild(part);
}

function setBox(group: HTMLElement, prefix: string, { box }: Captured): void {
  const { width, height, left, top } = box;
  group.style.setProperty(`${prefix}width`, `${width}px`);
  group.style.setProperty(`${prefix}height`, `${height}px`);
  group.style.setProperty(`${prefix}transform`, `translate(${left}px,${top}px)`);
}

/** Covers the page with its old state, which holds still while the update runs. */
export function createTree(): Tree {
  const old = capture(true);
  const root = addPart(document.documentElement, "");
  root.setAttribute("aria-hidden", "true");
  root.popover = "manual";
  (root as Partial<HTMLElement>).showPopover?.();

  /** Scales each picture with its image, as a replaced element's content would be. */
  const shown = new Map<Element, Captured>();
  const fit = (image: Element): void => {
    const { box } = shown.get(image)!;
    const { width, height, objectFit } = styleOf(image);
    const [across, down] = [parseFloat(width), parseFloat(height)];
    const free = [across / box.width, down / box.height];
    const even = { cover: Math.max(...free), contain: Math.min(...free), none: 1 }[objectFit];
    const [x, y] = even ? [even, even] : free;
    (image.firstChild as HTMLElement).style.transform =
      `translate(${(across - box.width * x!) / 2}px,${(down - box.height * y!) / 2}px) scale(${x},${y})`;
  };
  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => fit(target)));
  const hang = (image: HTMLElement, captured: Captured): void => {
    const holder = createBox({});
    holder.inert = true;
    holder.append(captured.picture.element);
    image.replaceChildren(holder);
    image.style.aspectRatio = `${captured.box.width}/${captured.box.height}`;
    captured.picture.start();
    shown.set(image, captured);
    sizes.observe(image);
    fit(image);
  };

  let hiding: Animation[] = [];
  const reveal = (): void => hiding.forEach((animation) => animation.cancel());
  const hide = (state: Map<string, Captured>): void => {
    hiding = [...state.values()].map(({ element }) =>
      element.animate({ opacity: [0, 0] }, { fill: "both" }),
    );
  };
  let stopWatching: (() => void) | undefined;
  const newImages = new Map<string, HTMLElement>();

  /** Without a new state, the parts have no names and no animations, so that they keep still. */
  const build = (next?: Map<string, Captured>): void => {
    root.replaceChildren();
    for (const name of new Set([...old.keys(), ...(next?.keys() ?? [])])) {
      const [from, to] = [old.get(name), next?.get(name)];
      const add = (parent: Element, kind: string): HTMLElement => {
        const part = addPart(parent, kind, next && name, next && (to ?? from)!.classes);
        if (!next) part.style.animation = "none";
        return part;
      };
      const group = add(root, "group");
      const pair = add(group, "image-pair");
      group.toggleAttribute("paired", !!(from && to));
      setBox(group, "--", (to ?? from)!);
      if (from) setBox(group, "--old-", from);
      if (from) hang(add(pair, "old"), from);
      if (to) hang(newImages.set(name, add(pair, "new")).get(name)!, to);
    }
  };
  build();
  hide(old);

  return {
    show() {
      reveal();
      const next = capture(false);
      build(next);
      hide(next);
      // The new state is live.
      stopWatching = watchPage(document.body, document.body, [], () => {
        reveal();
        const now = capture(false);
        for (const [name, image] of newImages) {
          const captured = now.get(name);
          if (!captured) continue;
          setBox(image.parentElement!.parentElement!, "--", captured);
          hang(image, captured);
        }
        hide(now);
      });
    },
    playing: () =>
      [root, ...root.querySelectorAll(PART)]
        .flatMap((part) => part.getAnimations())
        .filter(({ playState }) => playState !== "finished"),
    remove() {
      reveal();
      stopWatching?.();
      sizes.disconnect();
      root.remove();
    },
  };
}
