import {
  reflow,
  transition,
  type AnyRule,
  type ElementTransition,
  type ReflowOptions,
  type SsgoiConfig,
} from "ssgoi-vt";
import type { AnyRule as CoreRule, SsgoiConfig as CoreConfig } from "ssgoi-vt/core";
import { dragToDismiss, swipeBack, swipeTabs, type SwipeTabsOptions } from "ssgoi-vt/gestures";
import {
  sheet as bottomSheet,
  zoom,
  type ElementEffect,
  type SheetOptions as DrawerOptions,
  type ZoomOptions,
} from "ssgoi-vt/transitions";
import {
  auto,
  blind,
  defineTransition,
  depth,
  film,
  instagram,
  jaemin,
  pinterest,
  rotate,
  sheet,
  snap,
  strip,
  swap,
  type AutoOptions,
  type BlindOptions,
  type DepthOptions,
  type FilmOptions,
  type GalleryOptions,
  type SheetOptions,
  type SnapOptions,
  type TransitionDefinition,
} from "ssgoi-vt/view-transitions";

const picking: AutoOptions = { push: depth(), tabs: snap(), other: swap(), spring: "stiff" };
const blinds: BlindOptions = { direction: "vertical", count: 4, color: "black", spring: "stiff" };
const deep: DepthOptions = { direction: "exit", spring: "stiff" };
const framed: FilmOptions = { borderColor: "white", spring: "stiff" };
const gallery: GalleryOptions = { blur: 8, spring: "stiff" };
const blurred: SheetOptions = { blur: 8 };
const snapping: SnapOptions = { direction: "right", spring: "stiff" };
const curtain: TransitionDefinition = {
  old: () => ({}),
  new: (progress) => ({ opacity: progress }),
  parts: [(progress) => ({ opacity: 1 - progress })],
};

export const pageEffects = [
  ...[auto(), auto(picking), blind(blinds), defineTransition(curtain), depth(deep), film(framed)],
  ...[instagram(gallery), jaemin(), pinterest(gallery), rotate(), sheet(blurred), snap(snapping)],
  ...[strip(), swap()],
];

const shared = { transition: swap(), when: () => true };
const rules: AnyRule[] = [
  {
    from: ["/a", "/b"],
    to: "/c/[id]",
    symmetric: true,
    transition: swap(),
    priority: 1,
    media: "(min-width: 900px)",
    when: () => true,
  },
  { on: ["/posts/**"], except: "/posts", ...shared },
  { ordered: ["/new", "/saved"], ...shared },
];
const coreRules: CoreRule[] = rules;

const tabs: SwipeTabsOptions = {
  tabs: ["/new", "/saved"],
  replace: true,
  enabled: () => true,
  navigate: (path) => Promise.resolve(path),
};

export const config: SsgoiConfig = {
  transitions: coreRules,
  scroll: "remember",
  experimentalPreserveScroll: true,
  debug: true,
  gesture: [swipeTabs(tabs), swipeBack()],
};
export const coreConfig: CoreConfig = config;

const drawer: DrawerOptions = { side: "left", spring: "stiff", delay: 10, key: "drawer" };
const zooming: ZoomOptions = { tile: 7, spring: "stiff", delay: 10, key: "photo" };
const dragged: ElementEffect = { ...bottomSheet(drawer), gesture: dragToDismiss(() => {}) };
const modals: ElementTransition[] = [dragged, zoom(zooming), zoom({ tile: "a" })];
const flowing: ReflowOptions = { spring: "gentle" };

export const keys = modals.map((modal) => transition(modal).key);
export const listRefs: ((element: Element | null) => void)[] = [reflow(), reflow(flowing)];
export const gestureNames = [swipeTabs(tabs).name, dragged.gesture?.name];
