import { childrenOf, closest, isShown, matches, parentOf, unshadowed } from "../../dom/element.js";
import { boxesOf, lineage, rectOf, styleOf } from "../../dom/measure.js";
import { isOurs } from "../../dom/ours.js";
import { containsFixed } from "../../dom/paint-order.js";
import { prefersReducedMotion, TOP_LAYER } from "../../dom/screen.js";
import { attempt } from "../../errors.js";
import type { Pose } from "../../motion/keyframes.js";
import { clamp } from "../../motion/mix.js";
import { isInGhost } from "../ghost.js";
import type { Follower } from "../phase.js";
import { keepStyle, pinFixed } from "./pin-fixed.js";

/** How much smaller, rounder (in px) and darker what is behind gets. */
const SHRINK = 0.06;
const RADIUS = 14;
const DIM = 0.2;
/** It shrinks towards this share of the screen's height, so that a strip of black shows above it. */
const CENTRE = 0.35;
/** A sheet behind rises by this much, in px, to show over the one in front. */
const PEEK = 10;

const shrink: Pose = (progress) => ({
  scale: prefersReducedMotion() ? "1" : `${1 - SHRINK * clamp(progress)}`,
});

/** In the order that their sheets opened. */
const recesses = /* @__PURE__ */ new Set<Recess>();

/** What lies behind one sheet, for as long as that is open or leaving. */
class Recess {
  followers: Follower[] = [];
  readonly #listening = new AbortController();
  readonly #observer = new ResizeObserver(() => isShown(this.sheet) || this.end());
  /** A window in black, with the page showing through it. It also dims that. */
  #frame?: HTMLElement;
  /** Keeps the document as long as it was. */
  #spacer?: HTMLElement;
  /** What holds while no flight does. */
  #resting: Animation[] = [];
  #pins: Animation[] = [];
  #pages: Element[] = [];

  constructor(
    public sheet: Element,
    apart: Element[],
  ) {
    const lower = this.#findLowerSheet();
    if (lower) this.#recedeSheet(lower);
    else this.#recedePage(apart);
    // Firefox would scroll the window after what shrinks, to keep that in its place.
    this.#resting = this.followers.map(({ target, pose }) =>
      keepStyle(target, { ...pose(1), overflowAnchor: "none" }),
    );
    this.watch(sheet);
    recesses.add(this);
  }

  /** The sheet, or the copy that leaves for it. */
  watch(sheet: Element): void {
    this.sheet = sheet;
    this.#observer.disconnect();
    // It may have been shown inside another observer's callback, where observing it is an error.
    requestAnimationFrame(() => {
      if (recesses.has(this) && isShown(this.sheet)) this.#observer.observe(this.sheet);
      else this.end();
    });
  }

  end(): void {
    recesses.delete(this);
    this.#observer.disconnect();
    this.#listening.abort();
    for (const animation of [...this.#resting, ...this.#pins]) animation.cancel();
    this.#frame?.remove();
    this.#spacer?.remove();
  }

  #findLowerSheet(): Element | undefined {
    const open = [...recesses].map(({ sheet }) => sheet);
    const lower = [...document.querySelectorAll(":modal"), ...open];
    const own = closest(this.sheet, TOP_LAYER);
    return lower.reverse().find((each) => each !== this.sheet && each !== own && !isInGhost(each));
  }

  #recedeSheet(target: Element): void {
    const { translate, borderTopLeftRadius } = styleOf(target);
    const own = translate.split(" ");
    const radiusAt = (progress: number): string =>
      `max(${borderTopLeftRadius}, ${RADIUS * clamp(progress)}px)`;
    const [x, y = "0px"] = own[0] === "none" ? ["0px"] : own;
    const isStill = prefersReducedMotion();
    const pose: Pose = (progress) => ({
      ...shrink(progress),
      translate: `${x} calc(${y} - ${isStill ? 0 : PEEK * clamp(progress)}px)`,
      borderTopLeftRadius: radiusAt(progress),
      borderTopRightRadius: radiusAt(progress),
      filter: `brightness(${1 - DIM * clamp(progress)})`,
    });
    const shift = new DOMMatrix(styleOf(target).transform).f;
    this.followers = [{ target, pose }];
    this.#pins = [keepStyle(target, { transformOrigin: `50% ${shift}px` })];
  }

  #recedePage(apart: Element[]): void {
    const { sheet } = this;
    const isRaised = !!closest(sheet, TOP_LAYER);
    const around = lineage(sheet);
    // A sheet may be fixed to a part of the screen, such as a phone's frame.
    const stage = around.slice(1).find((each) => containsFixed(styleOf(each))) ?? document.body;
    const way = around.slice(0, Math.max(1, around.indexOf(stage)));
    const siblings = isRaised
      ? [...childrenOf(document.body)]
      : way
          .flatMap((each) => [...childrenOf(parentOf(each)!)])
          .filter((each) => !way.includes(each));
    this.#pages = boxesOf(siblings).filter(
      (each) => !apart.includes(each) && !isOurs(each) && !matches(each, TOP_LAYER),
    );

    const frame = (this.#frame = document.createElement("ssgoi-frame"));
    frame.style.cssText =
      "all:initial;position:fixed;inset:0;pointer-events:none;box-shadow:0 0 0 50vmax #000";
    frame.style.transformOrigin = `50% ${CENTRE * 100}%`;
    frame.style.zIndex = isRaised ? `${2 ** 31 - 1}` : styleOf(sheet).zIndex;
    const spacer = (this.#spacer = document.createElement("ssgoi-frame"));
    const { scrollHeight } = document.documentElement;
    spacer.style.cssText = `all:initial;position:absolute;top:0;width:1px;height:${scrollHeight}px;visibility:hidden`;
    document.documentElement.append(spacer);
    if (isRaised) document.documentElement.append(frame);
    else unshadowed(sheet).before(frame);

    const framePose: Pose = (progress) => ({
      ...shrink(progress),
      borderRadius: `${RADIUS * clamp(progress)}px`,
      backgroundColor: `rgb(0 0 0 / ${DIM * clamp(progress)})`,
    });
    this.followers = [
      { target: frame, pose: framePose },
      ...this.#pages.map((target) => ({ target, pose: shrink })),
    ];
    this.#layOut();
    const { signal } = this.#listening;
    for (const type of ["scroll", "resize"]) {
      addEventListener(type, () => attempt(() => this.#layOut()), { signal });
    }
  }

  /** Measures the pages at their full size. It goes by the screen, so scrolling makes it wrong. */
  #layOut(): void {
    const scaling = this.followers
      .flatMap(({ target }) => unshadowed(target).getAnimations())
      .map(({ effect }) => effect as KeyframeEffect)
      .filter((effect) => "scale" in (effect.getKeyframes()[0] ?? {}))
      .map((effect) => ({ effect, target: effect.target }));
    for (const { effect } of scaling) effect.target = null;
    for (const animation of this.#pins) animation.cancel();

    const screen = rectOf(this.#frame!);
    const centre = { x: screen.left + screen.width / 2, y: screen.top + screen.height * CENTRE };
    const origins = this.#pages
      .map(rectOf)
      .map(({ left, top }) => `${centre.x - left}px ${centre.y - top}px`);
    // A turn by nothing holds what is fixed, as the scale is going to.
    this.#pins = pinFixed(this.#pages, () =>
      this.#pages.map((page, index) =>
        keepStyle(page, { transformOrigin: origins[index]!, rotate: "0deg" }),
      ),
    );
    for (const { effect, target } of scaling) effect.target = target;
  }
}

/** What recedes with a sheet. The elements of `others` follow the sheet in another way. */
export function findReceding(sheet: Element, others: Follower[]): Follower[] {
  if (!isShown(sheet)) return [];
  const own = [...recesses].find((each) => each.sheet === sheet);
  // A copy leaves in the place of the sheet, or a new sheet comes in the place of that.
  const orphan = [...recesses].reverse().find((each) => !isShown(each.sheet));
  if (!own) orphan?.watch(sheet);
  const apart = others.map(({ target }) => target);
  return (own ?? orphan ?? new Recess(sheet, apart)).followers;
}
