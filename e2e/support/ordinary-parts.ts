// The parts that ordinary pages are drawn from. The first of each kind is the plainest.

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const WORDS = "Pages slide in and out while the header stays where it is, as in a native app. ";
const hue = (index) => `hsl(${(index * 47) % 360} 65% 55%)`;
const picture = (index) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200" viewBox="0 0 300 200"><path d="M0 0h300v200H0z" fill="${hue(index)}"/><circle cx="100" cy="90" r="60" fill="${hue(index + 3)}"/></svg>`,
  ).replace(/[()']/g, escape)}`;

export const BASE_CSS = `
  * { scrollbar-width: none; outline: 0; caret-color: transparent }
  body { font-family: "Liberation Sans", sans-serif }
  header { height: 56px; background: #234; color: #fff }
  footer { padding: 40px 16px; background: #543; color: #fff }
  aside { width: 26%; flex: none; background: #dde; color: #000 }
  .pinned { position: fixed }
  .panel { background: #fff; color: #000; padding: 20px; border-radius: 12px; box-shadow: 0 8px 24px #0005 }
  @keyframes rise { from { opacity: 0; transform: translateY(20px) } }
  @keyframes reveal { from { opacity: 0 } }
  @keyframes swell { from { scale: .9 } }`;

export const RESETS = {
  margin: "body { margin: 0 }",
  none: "",
  tailwind: `@layer base {
    *, ::before, ::after, ::backdrop { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid }
    html, :host { line-height: 1.5; tab-size: 4 } h1, h2 { font-size: inherit; font-weight: inherit }
    img, svg, canvas { display: block; vertical-align: middle } img { max-width: 100%; height: auto }
    ul { list-style: none } table { border-collapse: collapse } }`,
  inherited:
    "html { box-sizing: border-box } *, ::before { box-sizing: inherit } body { margin: 0; line-height: 1.43 }",
};

/** A web font's link has no `crossorigin` as a rule, and then no script can read its sheet. */
export const SHEETS = ["all readable", "one from another origin"];

export const THEMES = {
  light: "",
  "dark scheme": ":root { color-scheme: dark }",
  variables:
    ":root { --paper: #1a1b26; --ink: #cde } body { background: var(--paper); color: var(--ink) }",
  rem: "html { font-size: 62.5% } body { font-size: 1.7rem }",
  "large rem": "html { font-size: 1.2rem; line-height: 1.7 }",
  rtl: "html { direction: rtl }",
  "zoomed out": "html { zoom: .8 }",
  "zoomed body": "body { zoom: 1.25 }",
};

export const BACKGROUNDS = {
  none: "",
  colour: "body { background: #fed }",
  "two colours": "html { background: #ace } body { background: #ffe }",
  gradient: "body { background: linear-gradient(#fda, #59f) }",
  "fixed gradient": "body { background: linear-gradient(135deg, #f96, #69f) fixed }",
  "fixed cover": `body { background: url("${picture(2)}") center / cover fixed }`,
  tiles: `html { background: url("${picture(5)}") 10px 20px / 90px }`,
  "pseudo-element": `body::before { content: ""; position: fixed; inset: 0; z-index: -1; background: radial-gradient(#fc9, #9cf) }`,
  "painted root": "#app { background: #cfe }",
};

/** Each has one `#host`, which the pages go into. What follows a `<hr>` in it comes after them. */
export const SHELLS = {
  plain: (top, end) => ({ html: `<div id="app">${top}<main id="host"></main>${end}</div>` }),
  "in the body": (top, end) => ({ html: `${top}<hr>${end}` }),
  siblings: (top, end) => ({ html: `<div id="app"><div id="host">${top}<hr>${end}</div></div>` }),
  column: (top, end) => ({
    css: "#host { max-width: min(672px, 84%); margin: 0 auto; padding: 0 16px }",
    html: `<div id="app">${top}<main id="host"></main>${end}</div>`,
  }),
  "sticky footer": (top, end) => ({
    css: "#app { display: flex; flex-direction: column; min-height: 100vh } #host { flex: 1; padding: 16px; background: #eee8; }",
    html: `<div id="app">${top}<main id="host"></main>${end}</div>`,
  }),
  "full height": (top) => ({
    css: "html, body, #app, #host, #host > * { height: 100% }",
    html: `<div id="app">${top}<main id="host"></main></div>`,
  }),
  pane: (top, end) => ({
    css: "#app { height: 100vh; display: flex; flex-direction: column } #app > * { flex: none } #app > #host { flex: 1; overflow: auto; background: #f4f4ff; color: #000 }",
    html: `<div id="app">${top}<main id="host" data-scroller></main>${end}</div>`,
  }),
  "scrolling body": (top, end) => ({
    css: "html { height: 100%; overflow: hidden } body { height: 100%; overflow: auto }",
    html: `<div id="app">${top}<main id="host"></main>${end}</div>`,
    bodyScrolls: true,
  }),
  "side bar": (top, end) => ({
    css: "#row { display: flex } #host { flex: 1; min-width: 0 } aside nav { position: sticky; top: 60px; padding: 8px }",
    html: `<div id="app">${top}<div id="row"><aside data-bar="side bar"><nav>Inbox<br>Sent</nav></aside><main id="host"></main></div>${end}</div>`,
  }),
  grid: (top, end) => ({
    css: "#row { display: grid; grid-template-columns: 24% minmax(0, 1fr); gap: 12px } aside { width: auto }",
    html: `<div id="app">${top}<div id="row"><aside data-bar="side bar">${repeat(12, (n) => `<p>Chapter ${n}</p>`)}</aside><main id="host"></main></div>${end}</div>`,
  }),
  "fixed side bar": (top, end) => ({
    css: "aside { position: fixed; inset: 0 auto 0 0; width: 20% } #app { margin-left: 20% }",
    html: `<aside data-bar="side bar">Inbox<br>Sent</aside><div id="app">${top}<main id="host"></main>${end}</div>`,
  }),
  "padded column": (top, end) => ({
    css: "#app { max-width: 720px; margin: 0 auto; padding: 0 16px } #host { padding: 0 12px }",
    html: `<div id="app">${top}<main id="host"></main>${end}</div>`,
  }),
  "column between pixels": (top, end) => ({
    css: "#host { width: 86.5%; margin: 0 auto } header { height: 56.3px }",
    html: `<div id="app">${top}<main id="host"></main>${end}</div>`,
  }),
  "inset panel": (top, end) => ({
    css: "#row { display: flex; min-height: 100vh; background: #ccd } #host { flex: 1; min-width: 0; margin: 8px; padding: 16px; border-radius: 12px; background: #fff; color: #000; box-shadow: 0 1px 3px #0006 }",
    html: `<div id="app">${top}<div id="row"><aside data-bar="side bar"><p>Inbox</p><p>Sent</p></aside><main id="host"></main></div>${end}</div>`,
  }),
  "under a map": (top, end) => ({
    css: "#map { display: block; width: 100%; height: 160px } #host { position: relative; margin: -40px 12px 0; display: flow-root }",
    html: `<div id="app">${top}<canvas id="map" data-bar="map" data-colour="#6b8"></canvas><main id="host"></main>${end}</div>`,
  }),
  card: (top, end) => ({
    css: "#host { margin: 24px; padding: 16px; border: 2px solid #88a; border-radius: 16px; background: #fff; color: #000; box-shadow: 0 4px 12px #0004 }",
    html: `<div id="app">${top}<main id="host"></main>${end}</div>`,
  }),
  phone: (top, end) => ({
    css: "#app { position: absolute; inset: 30px 40px; border: 8px solid #222; border-radius: 36px; overflow: hidden; transform: translateZ(0); background: #fff; color: #000 } #pane { height: 100%; overflow: auto }",
    html: `<div id="app"><div id="pane" data-scroller>${top.replace("pinned", "")}<main id="host"></main>${end}</div></div>`,
  }),
};

export const WRAPPERS = {
  none: "",
  isolated: "#app { isolation: isolate }",
  raised: "#host { position: relative; z-index: 1 }",
  "overflow hidden": "#host:not([data-scroller]) { overflow-x: hidden }",
  "overflow clip": "#app { overflow-x: clip }",
  scaled: "#app { scale: .94; transform-origin: top }",
  filtered: "#app { filter: saturate(.4) }",
  translucent: "#host { opacity: .8 }",
  spaced: "#host > :not(:last-child) { margin-bottom: 24px }",
};

export const HEADERS = {
  none: "",
  "in the flow": `<header data-bar="header">Shop</header>`,
  sticky: `<header data-bar="header" style="position:sticky;top:0;z-index:10">Shop</header>`,
  "sticky, no z-index": `<header data-bar="header" style="position:sticky;top:0">Shop</header>`,
  glass: `<header data-bar="header" style="position:sticky;top:0;z-index:10;background:#2348;backdrop-filter:blur(8px)">Shop</header>`,
  fixed: `<div style="height:56px"><header data-bar="header" class="pinned" style="inset:0 0 auto;z-index:10">Shop</header></div>`,
  shadow: `<header data-bar="header" style="position:relative;z-index:2;box-shadow:0 4px 10px #0008">Shop</header>`,
};

export const FOOTERS = {
  none: "",
  "in the flow": `<footer data-bar="footer">About us</footer>`,
  "with a wide row": `<footer data-bar="footer" style="padding:20px 0"><p style="margin:0 0 0 -12px;padding:12px;background:#a63">Terms, privacy and jobs</p></footer>`,
  "tab bar": `<nav data-bar="tab bar" class="pinned" style="inset:auto 0 0;height:52px;z-index:10;background:#fc0;color:#000">Home Search</nav>`,
  both: `<footer data-bar="footer">About us</footer><div><div><button data-bar="button" class="pinned" style="inset:auto 16px 16px auto;width:56px;height:56px;border-radius:50%;background:#e33">+</button></div></div>`,
};

const skipLink = (hiding) =>
  `<a href="#host" style="position:absolute;top:8px;left:8px;z-index:999;padding:8px 16px;background:#fff;color:#00e;${hiding}">Skip to content</a>`;
const drawer = (hiding) =>
  `<div class="pinned" style="inset:0;z-index:40;background:#0008;opacity:0;pointer-events:none"></div><nav class="pinned panel" style="inset:0 auto 0 0;width:240px;z-index:41;${hiding}">Menu</nav>`;

/** What a layout has ahead of all else, mostly out of sight. */
export const EXTRAS = {
  none: "",
  "skip link": skipLink("width:1px;height:1px;overflow:hidden;clip-path:inset(50%)"),
  "clipped skip link": skipLink("clip:rect(0 0 0 0)"),
  "shifted skip link": skipLink("translate:0 -150%"),
  "transparent skip link": skipLink("opacity:0"),
  "closed drawer": drawer("translate:-100%"),
  "hidden drawer": drawer("visibility:hidden"),
  ribbon: `<b style="position:absolute;top:4px;right:4px;z-index:30;padding:4px;background:#e3a">Beta</b>`,
  "blob behind": `<div class="pinned" style="top:120px;right:-60px;z-index:-1;width:300px;height:300px;border-radius:50%;background:#fbd"></div>`,
};

/** When a spinner is over the layout's top corner. e2e/pages/ordinary.jsx acts on these names. */
export const SPINNERS = ["never", "until the commit", "from the commit", "all along"];

/** What a page is made of. Each takes a number that sets its colours. */
export const BLOCKS = {
  text: () => `<p>${WORDS.repeat(5)}</p>`,
  "long note": () => `<p><b>Note:</b> ${WORDS.repeat(16)}</p>`,
  headline: () => `<h1 style="font-size:44px">A headline that wraps over two lines or more</h1>`,
  cards: (n) =>
    `<div style="display:grid;grid-template-columns:repeat(auto-fill,minmax(130px,1fr));gap:12px">${repeat(6, (i) => `<div class="panel" style="background:${hue(n + i)}">Card ${i}</div>`)}</div>`,
  image: (n) => `<img src="${picture(n)}" style="width:100%;aspect-ratio:2;object-fit:cover">`,
  float: (n) =>
    `<img src="${picture(n)}" width="120" style="float:left;margin:8px"><p>${WORDS.repeat(4)}</p>`,
  canvas: (n) => `<canvas width="240" height="120" data-colour="${hue(n)}"></canvas>`,
  slider: (n) =>
    `<span style="display:block;position:relative;box-sizing:content-box;height:4px;padding:13px 0"><span style="position:absolute;width:70%;height:inherit;background:${hue(n)}"></span></span>`,
  "full-height child": (n) =>
    `<section><div style="height:100%;background:${hue(n)}">Fills</div><p>${WORDS}</p></section>`,
  table: (n) =>
    `<table style="width:100%">${repeat(9, (i) => `<tr style="background:${hue(n + (i % 2))}"><td>Row ${i}<td>${WORDS.slice(0, 9 + i * 3)}`)}</table>`,
  list: (n) =>
    `<ul>${repeat(8, (i) => `<li style="padding:10px;border-bottom:1px solid ${hue(n)}">Item ${i}</li>`)}</ul>`,
  form: () =>
    `<p><input value="Typed"> <input type="checkbox" checked> <select><option>One</select> <button>Send</button></p>`,
  carousel: (n) =>
    `<div data-scroll="170" style="display:flex;gap:10px;overflow-x:auto">${repeat(12, (i) => `<div style="flex:none;width:150px;height:100px;background:${hue(n + i)}">${i}</div>`)}</div>`,
  chat: (n) =>
    `<div data-scroll="9999" style="height:220px;overflow:auto">${repeat(20, (i) => `<p style="padding:8px;background:${hue(n + i)}">Message ${i}</p>`)}</div>`,
  "negative margin": (n) =>
    `<div style="margin:-12px -16px 0;height:110px;background:${hue(n)}">Banner</div>`,
  transformed: (n) =>
    `<div style="height:90px;width:60%;background:${hue(n)};transform:translateX(30px) rotate(-3deg)">Tilted</div><div style="scale:.8;background:${hue(n + 1)}">${WORDS}</div>`,
  filtered: (n) =>
    `<div style="filter:blur(1px) hue-rotate(90deg);height:80px;background:${hue(n)}">Soft</div>`,
  "sticky heading": (n) =>
    `<section><h2 style="position:sticky;top:56px;background:${hue(n)}">Section</h2><p>${WORDS.repeat(12)}</p></section>`,
  parallax: (n) =>
    `<div style="height:240px;background:url('${picture(n)}') center / cover fixed"></div>`,
  "shown by scrolling": (n) =>
    `<div style="height:120px;background:${hue(n)};animation:reveal linear both;animation-timeline:view()">Revealed</div>`,
  columns: (n) =>
    `<div style="columns:2;gap:8px">${repeat(7, (i) => `<div style="break-inside:avoid;margin-bottom:8px;height:${60 + ((i * 37) % 70)}px;background:${hue(n + i)}">Pin ${i}</div>`)}</div>`,
  "row with a badge": (n) =>
    `<a style="display:flex;gap:8px;align-items:center;color:${hue(n)}"><span style="position:relative;flex:none"><svg width="48" height="48"><circle cx="24" cy="24" r="22" fill="currentColor"/></svg><b style="position:absolute;top:-6px;right:-6px;background:red">3</b></span><span style="overflow:hidden;white-space:nowrap;text-overflow:ellipsis">${WORDS}</span></a>`,
  accordion: () =>
    `<details open><summary>Shipping</summary><p>${WORDS.repeat(2)}</p></details><details><summary>Returns</summary><p>${WORDS}</p></details>`,
  "lazy section": () =>
    `<section style="content-visibility:auto;contain-intrinsic-size:auto 150px;height:150px;overflow:hidden"><p>${WORDS.repeat(3)}</p></section>`,
};

export const LENGTHS = { screenful: 5, short: 1, long: 40 };
export const OFFSETS = { top: 0, "a little": 30, middle: 0.45, end: 1 };

/** What a page has at its very top. */
export const OWN_HEADERS = {
  none: "",
  sticky: `<header style="position:sticky;top:0;z-index:5;background:#625">Back</header>`,
  glass: `<header style="position:sticky;top:0;z-index:5;background:#6258;backdrop-filter:blur(8px)">Back</header>`,
};

/** What a page has at its very end, which is mostly off screen. */
export const OWN_BARS = {
  none: "",
  "bottom bar": `<div class="pinned" style="inset:auto 0 0;height:64px;z-index:20;background:#0a7;color:#fff">Buy now</div>`,
  "deep button": `<div style="min-height:20px"><div><button class="pinned" style="inset:auto auto 90px 12px;width:90px;height:90px;background:#a0f">Edit</button></div></div>`,
};

const shade = `<div class="pinned" style="inset:0;z-index:50;background:#0008"></div>`;

/** What is open as the page is left. The page takes its own away; the layout closes its later. */
export const POPUPS = {
  none: {},
  "own dialog": { inPage: `<dialog class="panel" style="margin:auto">Leave this page?</dialog>` },
  "own popover": {
    inPage: `<div popover="manual" class="panel" style="margin:auto">Options</div>`,
  },
  "own portal": {
    portal: `${shade}<div role="dialog" class="pinned panel" style="left:50%;top:50%;translate:-50% -50%;z-index:50">Share</div>`,
  },
  "layout's drawer": {
    inLayout: `<div>${shade}<nav class="pinned panel" style="inset:0 40% 0 0;z-index:50">Menu</nav></div>`,
  },
  "layout's menu": {
    inLayout: `<div class="pinned panel" style="top:50px;right:20px;z-index:50">Menu</div>`,
  },
  "layout's dialog": { inLayout: `<dialog class="panel" style="margin:auto">Search</dialog>` },
};

const toast = `<li data-bar="toast" class="panel" style="position:absolute;bottom:0;width:260px;list-style:none">Saved</li>`;
const toaster = (items) =>
  `<section aria-live="polite"><ol class="pinned" style="left:24px;bottom:90px;width:300px;margin:0;padding:0;z-index:999">${items}</ol></section>`;

export const TOASTS = {
  none: {},
  showing: { before: toaster(toast) },
  "opens in mid-flight": { during: toaster(toast) },
};

/** How a page comes in by itself. e2e/pages/ordinary.jsx acts on these names. */
export const ARRIVALS = {
  "at once": "",
  rises: "animation: rise .12s",
  swells: "animation: swell .12s",
  "by script": "",
  skeleton: "",
};
