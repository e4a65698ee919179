import {
  axis,
  defineTransition,
  drill,
  fade,
  hero,
  instagram,
  none,
  pinterest,
  poses,
  scroll,
  sheet,
  slide,
  type AxisOptions,
  type DrillOptions,
  type Effect,
  type EffectOptions,
  type PagePose,
  type PageState,
  type PosesOptions,
  type ScrollOptions,
  type SheetOptions,
  type SlideOptions,
  type TransitionDefinition,
} from "ssgoi-vt/view-transitions";

const gentle: EffectOptions = { spring: "gentle" };
const axes: AxisOptions[] = [{ axis: "x" }, { axis: "y" }, { axis: "z", spring: "slow" }];
const drills: DrillOptions[] = [
  { direction: "enter", opacity: true },
  { direction: "exit", spring: "slow" },
];
const scrolls: ScrollOptions[] = [{ direction: "up" }, { direction: "down", spring: "slow" }];
const sheets: SheetOptions[] = [{ direction: "enter" }, { direction: "exit", spring: "slow" }];
const slides: SlideOptions[] = [{ direction: "left" }, { direction: "right", spring: "slow" }];

const away: PageState = {
  opacity: 0,
  transform: "scale(0.9)",
  delay: 20,
  spring: "stiff",
  onStart: () => {},
  onRest: () => {},
};
const states: PosesOptions[] = [
  { enter: away, usual: { opacity: 1 }, leave: away, mode: "successive" },
  { mode: "immediate", spring: "slow" },
];

const shift: PagePose = (progress, { width, height, rtl }) => ({
  transform: `translate(${(rtl ? width : -width) * progress}px, ${height * progress}px)`,
  opacity: 1 - progress,
});
const definitions: TransitionDefinition[] = [
  { old: shift, new: () => ({}), front: "old" },
  { old: () => ({}), new: shift, front: "new", spring: "slow" },
];

export const pageEffects: Effect[] = [
  [axis(), ...axes.map((options) => axis(options))],
  definitions.map((definition) => defineTransition(definition)),
  [drill(), ...drills.map((options) => drill(options))],
  [fade(), fade(gentle)],
  [hero(), hero(gentle)],
  [instagram(), instagram(gentle)],
  [none(), none(gentle)],
  [pinterest(), pinterest(gentle)],
  [poses(), ...states.map((options) => poses(options))],
  [scroll(), ...scrolls.map((options) => scroll(options))],
  [sheet(), ...sheets.map((options) => sheet(options))],
  [slide(), ...slides.map((options) => slide(options))],
].flat();

export const names: string[] = [...new Set(pageEffects.map((effect) => effect.name))];
