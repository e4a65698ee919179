/** The gallery's effects: each one's address, and the call that makes it. */
export const effectCalls = {
  drill: "drill()",
  slide: "slide()",
  pinterest: "pinterest()",
  instagram: "instagram()",
  hero: "hero()",
  sheet: "sheet()",
  scroll: "scroll()",
  "axis-x": 'axis({ axis: "x" })',
  "axis-y": 'axis({ axis: "y" })',
  "axis-z": 'axis({ axis: "z" })',
  fade: "fade()",
  poses: "poses({ … })",
  custom: "defineTransition({ … })",
  none: "none()",
  depth: "depth()",
  swap: "swap()",
  snap: "snap()",
  rotate: "rotate()",
  strip: "strip()",
  film: "film()",
  blind: "blind()",
  jaemin: "jaemin()",
  "sheet-blur": "sheet({ blur: 8 })",
  "pinterest-blur": "pinterest({ blur: 8 })",
  "instagram-blur": "instagram({ blur: 8 })",
};

export type EffectName = keyof typeof effectCalls;

export const effectNames = Object.keys(effectCalls) as EffectName[];
