import type { Picture } from "../../../polyfill/picture.js";
import { contains, matches, unshadowed } from "../../dom/element.js";
import { createBox, isOwnChange } from "../../dom/ours.js";
import type { Region } from "../../dom/region.js";
import type { Motion } from "../../layout/storyboard.js";
import { sampleTrack, type Pose, type Track } from "../../motion/keyframes.js";
import { grow, NOWHERE, unite, type Rect } from "../../motion/rect.js";
import { joinClock } from "../../timeline/replace-track.js";
import type { Timeline } from "../../timeline/timeline.js";
import { BAR, findBarAt } from "./find.js";
import { hideBar } from "./hide.js";
import { pictureBar, type PicturedBar } from "./pictures.js";
import { crossFade, findWay, planLabels } from "./poses.js";

/** A bar's shadow, or a line under it, reaches no further than this, in px. */
const SHADOW = 32;

const placeAt = ({ left, top, width, height }: Rect) => ({
  left: `${left}px`,
  top: `${top}px`,
  width: `${width}px`,
  height: `${height}px`,
});

type Part = Pick<Picture, "element" | "start">;

const pictureShadow = ({ box, shadow }: PicturedBar): Part => ({
  element: createBox({ ...placeAt(box), ...shadow }),
  start() {},
});

const holdsBar = (node: Node): boolean =>
  node instanceof Element && (matches(node, BAR) || !!unshadowed(node).querySelector(BAR));

/** The old bar becoming the new one, as pictures in an element that lies over the live bar. */
export class BarChange {
  readonly element = createBox({ width: "100%", height: "100%", zIndex: 2 ** 31 - 1 });
  #next?: PicturedBar;
  #showLive?: () => void;
  #layers: { element: Element; picture: Part; track: Track }[] = [];
  #isPlaying = false;

  constructor(
    private readonly old: PicturedBar,
    private readonly region: Region,
    private readonly motion: Motion,
    private readonly timeline: Timeline,
  ) {
    timeline.defer(() => this.#clear());
    this.#build();
  }

  /** The element is in the document. */
  start(): void {
    for (const { picture } of this.#layers) picture.start();
  }

  /** The pages have begun to move. */
  play(): void {
    const { timeline } = this;
    for (const { element, track } of this.#layers) timeline.play(element, track);
    if (!this.#isPlaying) this.#followLiveBar();
    this.#isPlaying = true;
  }

  #build(): void {
    const { old, motion } = this;
    const live = findBarAt(this.region, old.box);
    const next = (this.#next = live && pictureBar(live, false));
    // Only the live bar can blur the pages that pass under it.
    const sharesGlass = !!old.contents && !!next?.contents;
    this.#showLive = live && hideBar(live, sharesGlass);

    const box = unite(old.box, next?.box ?? NOWHERE);
    const around = grow(unite(old.reach, next?.reach ?? NOWHERE), SHADOW);
    if (sharesGlass) {
      this.#addGroup(around, "plus-lighter", [
        [old.contents, crossFade.old],
        [next.contents, crossFade.new],
      ]);
    } else {
      this.#addGroup(around, "plus-lighter", [
        [pictureShadow(old), crossFade.old],
        [next && pictureShadow(next), crossFade.new],
      ]);
      // Where it can, this does without blending, which WebKitGTK ignores on what is animated.
      const covers = old.isOpaque && next?.isOpaque && next.box.height === old.box.height;
      this.#addGroup(around, covers ? "normal" : "plus-lighter", [
        [next?.whole, covers ? () => ({}) : crossFade.new],
        [old.whole, crossFade.old],
      ]);
    }
    this.#addGroup(box, "plus-lighter", [
      [old.arrow, crossFade.old],
      [next?.arrow, crossFade.new],
    ]);
    const poses = planLabels({ old, new: next ?? {} }, findWay(motion.plan), box);
    this.#addGroup(
      box,
      "plus-lighter",
      [...poses].map(([{ picture }, pose]) => [picture, pose]),
    );
  }

  /** If its layers are added up, what is the same in two of them does not dim as they cross-fade. */
  #addGroup(box: Rect, mixBlendMode: string, layers: [Part | undefined, Pose][]): void {
    const group = createBox({ ...placeAt(box), overflow: "clip", isolation: "isolate" });
    this.element.append(group);
    for (const [picture, pose] of layers) {
      if (!picture) continue;
      const transformOrigin = `${-box.left}px ${-box.top}px`;
      const element = createBox({ width: "100%", height: "100%", transformOrigin, mixBlendMode });
      picture.element.style.translate = transformOrigin;
      group.appendChild(element).append(picture.element);
      this.#layers.push({ element, picture, track: sampleTrack(pose, this.motion.curve) });
    }
  }

  #clear(): void {
    this.#showLive?.();
    // A gesture may keep the old bar's pictures, which must not keep the rest.
    for (const { picture } of this.#layers.splice(0)) picture.element.remove();
    this.element.replaceChildren();
  }

  #buildAgain(): void {
    const { timeline } = this;
    const { animations } = timeline;
    for (const own of animations.filter(({ track }) =>
      this.#layers.some((each) => each.track === track),
    )) {
      animations.splice(animations.indexOf(own), 1);
      own.animation.oncancel = null;
      own.animation.cancel();
    }
    this.#clear();
    this.#build();
    this.start();
    const { length } = animations;
    this.play();
    const added = animations.slice(length);
    // The motion may have been hurried.
    const { duration, easing } = animations[0]?.animation.effect?.getTiming() ?? {};
    for (const { animation } of added) {
      animation.effect?.updateTiming({ duration: duration as number, easing });
    }
    joinClock(added, timeline);
  }

  /** A layout often learns its title from an effect of the page, and a skeleton may bring a bar. */
  #followLiveBar(): void {
    const changesBar = (record: MutationRecord): boolean => {
      const live = this.#next?.element;
      if (isOwnChange(record)) return false;
      const isOnBar = !!live && contains(live, record.target);
      return isOnBar || !!(live && !live.isConnected) || [...record.addedNodes].some(holdsBar);
    };
    const observer = new MutationObserver((records) => {
      if (records.some(changesBar)) this.timeline.attempt(() => this.#buildAgain());
    });
    const changes = { subtree: true, childList: true, characterData: true };
    observer.observe(document.body, { ...changes, attributeFilter: ["class", "hidden"] });
    this.timeline.defer(() => observer.disconnect());
  }
}
