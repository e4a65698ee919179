import { PART } from "../../src/dom/names/translate-css.js";
import { OWN_ID } from "../../src/dom/ours.js";
import { watchPage } from "../../src/play/watch-page.js";
import { captureState, type Captured, type State } from "./capture.js";
import { createImages, type Images } from "./images.js";
import { addPart } from "./parts.js";

/** The elements that play a transition's pseudo-elements. */
export interface Tree {
  /** Captures the new state, and lets the animations begin. */
  showNewState(): void;
  playing(): Animation[];
  remove(): void;
}

/** The parts that have to follow a named element of the new state. */
interface NewParts {
  name: string;
  group: HTMLElement;
  image: HTMLElement;
}

/** Adds the part that plays `::view-transition`, in the top layer where the browser has one. */
function addRoot(): HTMLElement {
  const root = addPart(document.documentElement);
  root.setAttribute("aria-hidden", "true");
  root.popover = "manual";
  (root as Partial<HTMLElement>).showPopover?.();
  return root;
}

/** Sets the custom properties from which the default styles place a group. */
function setBox(group: HTMLElement, prefix: "--" | "--old-", { box }: Captured): void {
  const { width, height, left, top } = box;
  group.style.setProperty(`${prefix}width`, `${width}px`);
  group.style.setProperty(`${prefix}height`, `${height}px`);
  group.style.setProperty(`${prefix}transform`, `translate(${left}px,${top}px)`);
}

/**
 * Gives the root a group for each name. Without a new state, the parts have no names and no
 * animations, so that they keep still.
 */
function buildGroups(root: HTMLElement, images: Images, old: State, next?: State): NewParts[] {
  const newParts: NewParts[] = [];
  root.replaceChildren();
  for (const [name, latest] of new Map([...old, ...(next ?? [])])) {
    const add = (parent: Element, kind: string): HTMLElement => {
      if (next) return addPart(parent, kind, name, latest.classes);
      const part = addPart(parent, kind);
      part.style.animation = "none";
      return part;
    };
    const from = old.get(name);
    const to = next?.get(name);
    const group = add(root, "group");
    const pair = add(group, "image-pair");
    group.toggleAttribute("paired", !!from && !!to);
    setBox(group, "--", latest);
    if (from) {
      setBox(group, "--old-", from);
      images.fill(add(pair, "old"), from);
    }
    if (to) {
      const image = add(pair, "new");
      images.fill(image, to);
      newParts.push({ name, group, image });
    }
  }
  return newParts;
}

function updateNewParts(newParts: NewParts[], images: Images, state: State): void {
  for (const { name, group, image } of newParts) {
    const captured = state.get(name);
    if (!captured) continue;
    setBox(group, "--", captured);
    images.fill(image, captured);
  }
}

/** Makes the live elements of a state transparent. Returns a function that shows them again. */
function hideLive(state: State): () => void {
  const hiding = [...state.values()].map(({ element }) =>
    element.animate({ opacity: [0, 0] }, { fill: "both", id: OWN_ID }),
  );
  return () => hiding.forEach((animation) => animation.cancel());
}

/** Covers the page with its old state, which holds still while the update runs. */
export function createTree(): Tree {
  const old = captureState({ frozen: true });
  const root = addRoot();
  const images = createImages();
  buildGroups(root, images, old);
  let showLive = hideLive(old);
  let stopWatching: (() => void) | undefined;

  /** The live elements have to show while they are captured, or their clones would be hidden too. */
  const captureNewState = (): State => {
    showLive();
    return captureState({ frozen: false });
  };

  return {
    showNewState() {
      let current = captureNewState();
      const newParts = buildGroups(root, images, old, current);
      showLive = hideLive(current);
      // The new state is live, so its pictures follow the page.
      stopWatching = watchPage({
        absorb: ({ target }) => !document.body.contains(target),
        isBehind: () => [...current.values()].some(({ picture }) => picture.isBehind()),
        redraw() {
          current = captureNewState();
          updateNewParts(newParts, images, current);
          showLive = hideLive(current);
        },
      });
    },
    playing: () =>
      [root, ...root.querySelectorAll(PART)]
        .flatMap((part) => part.getAnimations())
        .filter(({ playState }) => playState !== "finished"),
    remove() {
      showLive();
      stopWatching?.();
      images.stopFitting();
      root.remove();
    },
  };
}
