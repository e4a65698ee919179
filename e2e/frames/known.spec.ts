// @wide @crosswise
import { CHROMIUM_ONLY } from "../support/kit";
import { tryApp } from "../support/try-app";
import { expect, test } from "../support/test";

const scrolled = { "first length": "long", "first offset": "middle" };

/** The smallest app of each kind that has been drawn wrongly. */
const APPS = {
  "content that overflows a page of full height": { shell: "full height", ...scrolled },
  "a fixed bar below a short page": { "second length": "short", "second bar": "bottom bar" },
  "a footer that moves": {
    footer: "in the flow",
    "first length": "long",
    "first offset": "end",
    "second length": "short",
  },
  "a sticky header far down": { header: "sticky", "first length": "long", "first offset": "end" },
  "a page's fixed button far down": {
    "first blocks": "list",
    "first length": "long",
    "first offset": "end",
    "first bar": "deep button",
  },
  "a page's dialog": { "first popup": "own dialog" },
  "a page's popover": { "first popup": "own popover" },
  "a page's portal": { "first popup": "own portal" },
  "a drawer that closes in mid-flight": { "first popup": "layout's drawer" },
  "a skeleton in a card": { shell: "card", "second arrival": "skeleton" },
  "a toast in a list of no height": { toast: "showing" },
  "a toast that opens in mid-flight": { toast: "opens in mid-flight" },
  "a fixed background": { background: "fixed cover", ...scrolled },
  "a late toast beside a sheet that cannot be read": {
    toast: "opens in mid-flight",
    sheets: "one from another origin",
  },
  "data that pushes a footer away": {
    shell: "sticky footer",
    footer: "in the flow",
    "first length": "short",
    "second length": "long",
    "second arrival": "skeleton",
  },
  "text whose first word is scrolled away": {
    "first blocks": "long note",
    "first more blocks": "long note",
    ...scrolled,
  },
  "an animation that scrolling drives": { "first blocks": "shown by scrolling" },
  "an offset that comes back with the data": {
    header: "shadow",
    "first offset": "middle",
    "first shape": "painted",
    "first arrival": "skeleton",
  },
  "data whose margin moves the host": { shell: "full height", "second arrival": "skeleton" },
  "a zoomed root": { theme: "zoomed out" },
  "a scaled app": { wrapper: "scaled" },
  "a line height that is a ratio": { reset: "tailwind", "first blocks": "headline" },
  "an inherited height": { reset: "inherited", "first blocks": "slider" },
  "a dark scheme with no background": { theme: "dark scheme" },
  "a pane that an effect scrolls": { "second blocks": "cards", "second more blocks": "chat" },
  "a page that rises": { "second shape": "painted", "second arrival": "rises" },
  "a page that a script moves": { "second shape": "painted", "second arrival": "by script" },
  "a page that rises over a footer": {
    footer: "in the flow",
    "first more blocks": "image",
    "first offset": "end",
    "first shape": "painted",
    "first arrival": "rises",
    "second offset": "end",
  },
  "a page's bar that comes late, over a tab bar": {
    shell: "fixed side bar",
    footer: "tab bar",
    "second bar": "bottom bar",
    "second arrival": "skeleton",
  },
  "a fixed bar that a filter holds": {
    shell: "column",
    wrapper: "filtered",
    footer: "tab bar",
    "second length": "short",
  },
  "a border under a zoom": { shell: "card", theme: "zoomed body" },
  "a float beside a section": {
    footer: "in the flow",
    "first blocks": "float",
    "first more blocks": "sticky heading",
    "first offset": "end",
    "first shape": "painted",
  },
  "a page's own glass header": { "second top bar": "glass", "second length": "long" },
  "a header that React did not render": {
    shell: "in the body",
    header: "glass",
    "first blocks": "long note",
  },
  "a shadow that only the old page covers": { header: "shadow", "first top bar": "sticky" },
  "a late bar of a translucent page": {
    shell: "column",
    wrapper: "translucent",
    "second bar": "bottom bar",
    "second arrival": "swells",
  },
  "content that overflows a zoomed page of full height": {
    shell: "full height",
    theme: "zoomed body",
    ...scrolled,
  },
  "a header that is half out of a rounded frame": {
    shell: "phone",
    header: "shadow",
    "first offset": "a little",
    "first popup": "own portal",
  },
  "a page's header over a shadow": { header: "shadow", "second top bar": "sticky" },
  "a hidden skip link over a header": {
    header: "fixed",
    shell: "fixed side bar",
    extra: "skip link",
    ...scrolled,
  },
  "a skip link that a clip hides": {
    header: "sticky",
    extra: "clipped skip link",
    "second length": "long",
    ...scrolled,
  },
  "a ribbon over a header": { header: "fixed", extra: "ribbon", ...scrolled },
  "a spinner beside a phone's frame": {
    shell: "phone",
    footer: "tab bar",
    spinner: "until the commit",
  },
  "a page's button over a side bar": {
    shell: "fixed side bar",
    "first bar": "deep button",
    toast: "showing",
  },
  "a page's button over a footer that moves": {
    footer: "in the flow",
    "first offset": "end",
    "first bar": "deep button",
  },
  "a page's button under its dialog": {
    shell: "fixed side bar",
    "first bar": "deep button",
    "first popup": "own dialog",
  },
  "a page's bar over a tab bar and a side bar": {
    shell: "side bar",
    footer: "tab bar",
    "second bar": "bottom bar",
  },
  "a backdrop under a zoom": { theme: "zoomed body", "first popup": "own dialog" },
  "a closed drawer's shadow": { extra: "closed drawer" },
  "a decoration behind a phone's frame": { shell: "phone", extra: "blob behind" },
  "a bar in a scaled app": { wrapper: "scaled", header: "sticky" },
  "a positioned page under a header with no z-index": {
    header: "sticky, no z-index",
    "second shape": "positioned",
    ...scrolled,
  },
  "a wide row in a footer": {
    shell: "padded column",
    footer: "with a wide row",
    "second length": "short",
  },
  "a shadow that falls on columns": {
    "first blocks": "columns",
    "first more blocks": "cards",
    "first length": "long",
    "first popup": "own popover",
  },
  "a shadow that a page covers once it has risen": {
    shell: "siblings",
    wrapper: "raised",
    header: "shadow",
    "first top bar": "sticky",
    "first arrival": "rises",
    "second top bar": "sticky",
  },
  "a flight from under a popover": { width: 390, effect: "hero", "second popup": "own popover" },
  "the bar of a page that swells, beside a side bar": {
    shell: "grid",
    "second bar": "bottom bar",
    "second arrival": "swells",
  },
  "a flight from under a dialog": { effect: "hero", "first popup": "own dialog" },
  "a flight in a translucent page": { effect: "hero", wrapper: "translucent" },
};

/** Those that Firefox or WebKit has drawn wrongly in a way of its own. */
const APPS_OF_EVERY_BROWSER = {
  "a footer that moves, and that data then pushes on": {
    background: "painted root",
    footer: "in the flow",
    theme: "large rem",
    "first blocks": "transformed",
    "first length": "short",
    "second length": "short",
    "second arrival": "skeleton",
  },
  "a zoomed root far down": { theme: "zoomed out", ...scrolled },
  "a zoomed body far down": { theme: "zoomed body", ...scrolled },
  "a page's own glass header over an image": { background: "tiles", "first top bar": "glass" },
  "a page's own glass header over its content": {
    "first top bar": "glass",
    "first blocks": "headline",
    "first more blocks": "image",
    ...scrolled,
  },
  "a glass header over an image": { background: "tiles", header: "glass" },
  "a page that rises, whose bar then covers a button": {
    footer: "both",
    "second bar": "bottom bar",
    "second arrival": "rises",
  },
  "a page that rises with its bar, in a frame": {
    shell: "phone",
    "second bar": "bottom bar",
    "second arrival": "rises",
  },
  "a clipped page with a fixed bar": {
    reset: "none",
    theme: "rtl",
    wrapper: "overflow clip",
    "second bar": "bottom bar",
    "second more blocks": "transformed",
  },
  "a fixed bar of a page in a column": { shell: "column", "first bar": "bottom bar" },
  "a spinner that goes from over a header": { header: "fixed", spinner: "until the commit" },
  "a spinner that comes over a header in the flow": {
    header: "in the flow",
    spinner: "from the commit",
  },
  "a skeleton that is replaced under a flight": { effect: "hero", "second arrival": "skeleton" },
  "a page that reaches over a map": { shell: "under a map", "first shape": "painted" },
  "a footer that moves over a gradient": {
    background: "fixed gradient",
    footer: "in the flow",
    "second length": "short",
  },
  "a panel beside a side bar": { shell: "inset panel" },
};

/** In one test they would outlast its time on a slow machine. */
const BATCH = 10;

for (const [apps, tag] of [
  [Object.entries(APPS), CHROMIUM_ONLY],
  [Object.entries(APPS_OF_EVERY_BROWSER), ""],
]) {
  for (let from = 0; from < apps.length; from += BATCH) {
    test(`no frame is wrong from "${apps[from][0]}" on ${tag}`, async ({ tab, open }) => {
      test.slow();
      await open("react-19/ordinary");
      for (const [name, app] of apps.slice(from, from + BATCH)) {
        expect.soft((await tryApp(tab, app)).fault, name).toBeUndefined();
      }
    });
  }
}

test("a plain page with bars plays natively where it can", async ({ tab, open, engine }) => {
  await open("react-19/ordinary");
  const { engines } = await tryApp(tab, { reset: "tailwind", header: "glass", footer: "tab bar" });
  expect(engines).toEqual([engine, engine]);
});
