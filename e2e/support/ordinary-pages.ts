import fc from "fast-check";
import * as parts from "./ordinary-parts";

const oneOf = (kinds) => Object.keys(kinds);

const ofPage = (name) => ({
  [`${name} blocks`]: ["text", ...oneOf(parts.BLOCKS).slice(1), "mixed", "mixed", "mixed", "mixed"],
  [`${name} more blocks`]: oneOf(parts.BLOCKS),
  [`${name} length`]: oneOf(parts.LENGTHS),
  [`${name} offset`]: oneOf(parts.OFFSETS),
  [`${name} shape`]: ["one element", "painted", "positioned", "many elements"],
  [`${name} top bar`]: oneOf(parts.OWN_HEADERS),
  [`${name} bar`]: oneOf(parts.OWN_BARS),
  [`${name} popup`]: oneOf(parts.POPUPS),
  [`${name} arrival`]: oneOf(parts.ARRIVALS),
});

/** Each trait of an app of two pages, with its values. The first value is the plainest. */
const TRAITS = {
  width: [500, 390, 1100],
  effect: ["drill", "slide", "fade", "sheet", "hero"],
  shell: oneOf(parts.SHELLS),
  wrapper: oneOf(parts.WRAPPERS),
  reset: oneOf(parts.RESETS),
  sheets: parts.SHEETS,
  theme: oneOf(parts.THEMES),
  background: oneOf(parts.BACKGROUNDS),
  header: oneOf(parts.HEADERS),
  footer: oneOf(parts.FOOTERS),
  toast: oneOf(parts.TOASTS),
  extra: oneOf(parts.EXTRAS),
  spinner: parts.SPINNERS,
  ...ofPage("first"),
  ...ofPage("second"),
};

/** Traits that most apps do not have. Drawn evenly, hardly a page would be left to the native engine. */
const isRare = (trait) =>
  /sheets|wrapper|theme|background|toast|extra|spinner|bar|popup|arrival/.test(trait);

/** An app is the traits in which it differs from the plainest one. */
export function drawApps(seed, count) {
  const arbitraries = Object.entries(TRAITS).map(([trait, values]) => {
    const plain = isRare(trait) ? values.map(() => values[0]) : [];
    return [trait, fc.constantFrom(...values, ...plain)];
  });
  const drawn = fc.sample(fc.noBias(fc.record(Object.fromEntries(arbitraries))), {
    seed,
    numRuns: count,
  });
  return drawn.map((traits) =>
    Object.fromEntries(
      Object.entries(traits).filter(([trait, value]) => value !== TRAITS[trait][0]),
    ),
  );
}

/** Drops traits from an app for as long as it still `fails`: many at a time, and then fewer. */
export async function shrink(app, fails) {
  for (let step = 8; step >= 1; step /= 2) {
    for (let at = 0; at < Object.keys(app).length;) {
      const kept = Object.entries(app).filter((_, index) => index < at || index >= at + step);
      if (await fails(Object.fromEntries(kept))) app = Object.fromEntries(kept);
      else at += step;
    }
  }
  return app;
}

/** Where the picture that flies is in each page, and in its skeleton. */
const FLYERS = {
  first: ["width:60px;margin:0 0 0 4px", "width:60px;margin:70px 0 0 4px"],
  second: ["width:150px;margin:130px 0 0 auto", "width:120px;margin:90px 0 0 auto"],
};

const flyerAt = (place) =>
  `<div data-hero-key="a" style="${place};margin-bottom:16px;aspect-ratio:1.5;background:#00f"></div>`;

function buildPage(traits, name, colour) {
  const own = (trait) => traits[`${name} ${trait}`];
  const all = Object.values(parts.BLOCKS);
  const blocks = Array.from({ length: parts.LENGTHS[own("length")] }, (_, index) => {
    const kind = index % 2 ? own("more blocks") : own("blocks");
    return (parts.BLOCKS[kind] ?? all[(index * 7 + colour) % all.length])(index + colour);
  });
  const look = {
    painted: `background:hsl(${colour * 40} 70% 88%);color:#000;padding:12px`,
    positioned: "position:relative",
  };
  const style = `${look[own("shape")] ?? ""};${parts.ARRIVALS[own("arrival")]}`;
  const flies = traits.effect === "hero";
  const [flyer, inSkeleton] = FLYERS[name].map((place) => (flies ? flyerAt(place) : ""));
  const top = `${parts.OWN_HEADERS[own("top bar")]}<h2>The ${name} page</h2>${flyer}`;
  const content = [top, ...blocks, parts.OWN_BARS[own("bar")]];
  return {
    style,
    tops: own("shape") === "many elements" ? content : [content.join("")],
    skeleton: inSkeleton,
    offset: flies ? 0 : parts.OFFSETS[own("offset")],
    popup: parts.POPUPS[own("popup")],
    arrival: own("arrival"),
  };
}

/** What e2e/pages/ordinary.jsx needs to show an app. */
export function buildApp(app) {
  const plainest = Object.entries(TRAITS).map(([trait, values]) => [trait, values[0]]);
  const traits = { ...Object.fromEntries(plainest), ...app };
  const shell = parts.SHELLS[traits.shell](
    parts.HEADERS[traits.header],
    parts.FOOTERS[traits.footer],
  );
  const css = [
    parts.RESETS[traits.reset],
    parts.BASE_CSS,
    parts.THEMES[traits.theme],
    parts.BACKGROUNDS[traits.background],
    shell.css ?? "",
    parts.WRAPPERS[traits.wrapper],
  ];
  return {
    ...shell,
    html: parts.EXTRAS[traits.extra] + shell.html,
    spinner: traits.spinner,
    css: css.join("\n"),
    hasForeignSheet: traits.sheets !== parts.SHEETS[0],
    width: traits.width,
    effect: traits.effect,
    toast: parts.TOASTS[traits.toast],
    pages: { first: buildPage(traits, "first", 1), second: buildPage(traits, "second", 5) },
  };
}
