import { adoptTranslations } from "../../src/dom/names/sheet-texts.js";
import { PART } from "../../src/dom/names/translate-css.js";
import { createBox, isOwnChange } from "../../src/dom/ours.js";
import { watchPage } from "../../src/dom/watch-page.js";
import { capture, pictureElement, separate, type Captured } from "./capture.js";
import { adoptDefaults } from "./defaults.js";
import { addImage, pairGroup, placeGroup } from "./groups.js";
import { hideLive, showLive } from "./hide-live.js";
import { createImages } from "./images.js";
import { forgetParts, partFor } from "./parts.js";
import { findSources, isCapturable, openPopups, type Named } from "./sources.js";

/** The elements that play a transition's pseudo-elements. */
export interface Tree {
  /** Captures the new state, and lets the animations begin. */
  showNewState(): void;
  /** Keeps up with the page, in each frame. Throws if something captured no longer can be. */
  update(): void;
  isPlaying(): boolean;
  remove(): void;
}

/** A box over the whole screen. */
function addLayer(): HTMLElement {
  const layer = createBox({
    position: "fixed",
    width: "100%",
    height: "100%",
    zIndex: 2 ** 31 - 1,
  });
  layer.setAttribute("aria-hidden", "true");
  layer.popover = "manual";
  return document.documentElement.appendChild(layer);
}

/** Puts a layer above all else, in the top layer where the browser has one. */
const raise = (layer: Partial<HTMLElement>): void => layer.showPopover?.();

/** A browser would draw no frame during the update. This shows the old screen instead. */
function addCover(old: Captured[]): HTMLElement {
  const root = document.documentElement;
  const picture =
    old.find(({ element }) => element === root)?.picture ?? pictureElement(root, true);
  const cover = addLayer();
  cover.style.pointerEvents = "auto";
  cover.appendChild(createBox({})).append(picture.element);
  picture.element.inert = true;
  raise(cover);
  picture.start();
  return cover;
}

/** Captures the old state, and covers the page with it. */
export function createTree(): Tree {
  adoptDefaults();
  const old = capture(findSources(), { frozen: true });
  const oldPopups = openPopups();
  const cover = addCover(old);
  const images = createImages();

  // The update can read the styles of these parts, but their animations wait.
  const layer = addLayer();
  layer.style.display = "none";
  const root = partFor();
  // `::view-transition` is no only child.
  layer.append(root, createBox({}));
  for (const captured of old) addImage("old", captured);

  /** What the new state consists of is settled once. Its names may go afterwards. */
  let sources: Named[] = [];
  let current: Captured[] = [];
  let stopWatching: (() => void) | undefined;

  function draw(kind: "old" | "new", captured: Captured): void {
    const { style } = partFor("group", captured.name);
    placeGroup(captured);
    // A picture checks its layout as it starts, which it cannot do in a group that is turned.
    style.setProperty("transform", "none", "important");
    images.fill(partFor(kind, captured.name), captured);
    style.removeProperty("transform");
  }

  function drawNewState(): void {
    separate(current);
    for (const captured of current) draw("new", captured);
    images.fit();
    hideLive(sources);
  }

  function redraw(): void {
    if (!sources.every(isCapturable)) return;
    // The live elements have to show while they are captured, or their clones would be hidden too.
    showLive();
    current = capture(sources, { frozen: false });
    drawNewState();
  }

  return {
    showNewState() {
      sources = findSources();
      current = capture(sources, { frozen: false });
      for (const captured of current) addImage("new", captured);
      const paired = old.filter(({ name }) => sources.some((source) => source.name === name));
      adoptDefaults(paired.map(pairGroup).join(""));
      cover.remove();
      layer.style.display = "block";
      raise(layer);
      separate(old, oldPopups);
      for (const captured of old) draw("old", captured);
      drawNewState();
      // The new state is live, so its pictures follow the page.
      stopWatching = watchPage({
        absorb: isOwnChange,
        isBehind: () => current.some(({ picture }) => picture?.isBehind()),
        redraw,
      });
    },
    update() {
      if (!sources.every(isCapturable)) throw new Error("a named element was removed or split");
      adoptTranslations();
      images.fit();
      for (const { picture } of current) picture?.repaint();
    },
    isPlaying: () =>
      [root, ...root.querySelectorAll(PART)]
        .flatMap((part) => part.getAnimations())
        .some(
          ({ playState, timeline }) => playState !== "finished" && timeline === document.timeline,
        ),
    remove() {
      showLive();
      stopWatching?.();
      images.stopFitting();
      cover.remove();
      forgetParts();
      layer.replaceChildren();
      layer.remove();
    },
  };
}
