import { levelOf } from "../../../polyfill/floats.js";
import { showPicture } from "../../../polyfill/overlay.js";
import { contains } from "../../dom/element.js";
import { seenOf } from "../../dom/extent.js";
import { rectOf } from "../../dom/measure.js";
import type { Neighbour } from "../../layout/neighbours.js";
import type { Snapshot } from "../../layout/snapshot.js";
import type { Storyboard } from "../../layout/storyboard.js";
import type { Painter, Timeline } from "../../timeline/timeline.js";
import { BarChange } from "./bar-change.js";
import { findBarAt, findBars } from "./find.js";
import { pictureBar, type PicturedBar } from "./pictures.js";

/** They last as long as their snapshots, which a gesture may keep. */
const oldBars = new WeakMap<Snapshot, PicturedBar>();

function asNeighbour(element: Element): Neighbour {
  const seen = seenOf(element);
  const stacking = { isOnTop: true, isUnderlay: false, coveredBy: [] };
  const extent = { box: rectOf(element), seen, boxWithShadow: seen };
  return { element, kind: "lifted", isBlank: false, ...extent, ...stacking };
}

/** Has the engines treat a page's own bar as they do a header: apart from the page, and above it. */
export function amend(snapshot: Snapshot): Snapshot {
  const { region, pages, neighbours, bars } = snapshot;
  const own = findBars(region)
    .filter((bar) => pages.some((page) => contains(page, bar)))
    .filter((bar) => !bars.includes(bar));
  const others = neighbours.filter(({ element }) => !own.includes(element));
  return { ...snapshot, neighbours: [...others, ...own.map(asNeighbour)], bars: [...bars, ...own] };
}

function capture(old: Snapshot): void {
  const [bar] = oldBars.has(old) ? [] : findBars(old.region);
  if (bar) oldBars.set(old, pictureBar(bar, true));
}

/** Two bars of the pages' own have each come or gone, and would otherwise move with their pages. */
function keepStill(storyboard: Storyboard, pair: Element[]): Storyboard {
  const { old, next, moving, still, fading } = storyboard;
  const lifted = pair.filter((bar) => old.bars.includes(bar) || next.bars.includes(bar));
  const isOther = (element: Element): boolean => !lifted.includes(element);
  return {
    ...storyboard,
    moving: new Set([...moving].filter(isOther)),
    fading: fading.filter(isOther),
    still: [...new Set([...still, ...lifted])],
  };
}

/** The native engine shows nothing that it has not captured, but for what is in its annex. */
function show(change: BarChange, level: number, timeline: Timeline): void {
  const annex = document.querySelector("ssgoi-annex");
  if (annex) {
    annex.append(change.element);
    return change.start();
  }
  const frame = showPicture(change, document.documentElement);
  if (frame) frame.style.zIndex = `${level}`;
  timeline.defer(() => frame?.remove());
}

const draw: Painter["draw"] = (storyboard, timeline, drawPages) => {
  const { motion, next } = storyboard;
  const old = oldBars.get(storyboard.old);
  const live = old && findBarAt(next.region, old.box);
  if (!motion || !old || !live) return drawPages(storyboard);

  // The polyfill engine may picture the live bar again, on its own level.
  const level = Math.min(levelOf(live) + 1, 2 ** 31 - 1);
  const change = new BarChange(old, next.region, motion, timeline);
  const drawn = drawPages(keepStill(storyboard, [old.element, live]));
  if (timeline.isOver) return drawn;
  show(change, level, timeline);
  if (!drawn) return change.play();
  return drawn.then(() => void (timeline.isOver || change.play()));
};

export const painter: Painter = { capture, draw };
