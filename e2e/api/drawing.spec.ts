// @wide @api-polyfill
import { expect, keepFrames, test } from "../support/test";

// Chromium's own API runs these too, which checks the expectations.

const BOX = "position:absolute;width:100px;height:100px";
/** Leaves the named groups alone on cyan, showing their new images, for a long time. */
const STAGE = `::view-transition{background:#0ff}::view-transition-group(root){opacity:0;animation-duration:99s}
  ::view-transition-old(*){display:none}::view-transition-new(*){animation:none}`;

/** Each has markup and CSS, what to do `before`, in the `update` and `later`, and colours at points. */
const SCENES = {
  "all that an element paints is captured, outside its box too": {
    html: '<div id="a"><p></p></div>',
    css: `#a{${BOX};view-transition-name:a}#a p{${BOX};margin:0;top:600px;background:#0f0}
      ::view-transition-new(a){translate:0 -300px}`,
    colours: { "50,350": "#0f0" },
  },
  "a hidden group or image draws nothing": {
    html: '<div id="a"></div><div id="b"></div><div id="c"></div>',
    css: `div[id]:not(#root){${BOX};background:#0f0;view-transition-name:var(--name)}
      #a{--name:a}#b{--name:b;left:100px}#c{--name:c;left:200px}
      ::view-transition-group(a),::view-transition-new(b),::view-transition-group(c){visibility:hidden}
      ::view-transition-new(c){visibility:visible}`,
    colours: { "50,50": "#0ff", "150,50": "#0ff", "250,50": "#0f0" },
  },
  "object-fit and object-position place an image": {
    html: '<div id="a"></div>',
    css: `#a{${BOX};background:#0f0;view-transition-name:a}
      ::view-transition-new(a){width:400px;height:300px;object-fit:scale-down;object-position:right 20px bottom 0}`,
    colours: { "285,205": "#0f0", "375,295": "#0f0", "385,295": "#0ff", "200,150": "#0ff" },
  },
  "groups stand in paint order, and new ones over old ones": {
    html: '<div id="a"></div><div id="b"><p></p></div><div id="c"></div>',
    css: `#a,#b,#c,p{${BOX};margin:0}#a{z-index:2;background:#f00;view-transition-name:a}
      #b{left:50px;background:#0f0;view-transition-name:b}
      p{z-index:-1;left:75px;background:#ff0;view-transition-name:p}
      #c{z-index:-2;top:75px;background:#00f}#c.on{view-transition-name:c}`,
    update: () => (document.getElementById("c").className = "on"),
    colours: { "75,25": "#f00", "110,25": "#0f0", "135,25": "#ff0", "25,85": "#00f" },
  },
  "a named dialog leaves its backdrop in the root": {
    html: "<dialog></dialog>",
    css: `dialog{${BOX};margin:0;border:0;padding:0;outline:0;background:#0f0;view-transition-name:a}
      dialog::backdrop{background:#f00}
      ::view-transition-group(root){opacity:1}::view-transition-new(a){translate:200px}`,
    update: () => document.querySelector("dialog").showModal(),
    colours: { "50,50": "#f00", "250,50": "#0f0" },
  },
  "a backdrop can have a name": {
    html: "<dialog></dialog>",
    css: `dialog{${BOX};margin:0;border:0;padding:0;outline:0;background:#0f0;view-transition-name:a}
      dialog::backdrop{width:200px;height:200px;background:#f00;view-transition-name:b}
      ::view-transition-new(b){translate:50px}`,
    update: () => document.querySelector("dialog").showModal(),
    colours: { "75,50": "#0f0", "25,150": "#0ff", "225,150": "#f00", "275,150": "#0ff" },
  },
  "a captured element is flat, even when its name goes": {
    html: '<main><div id="a" class="on"><p></p></div></main>',
    css: `main{perspective:500px;height:500px}#a{${BOX};background:#f00;transform-style:preserve-3d}
      p{${BOX};margin:0;background:#0f0;transform:translateZ(-500px)}.on{view-transition-name:a}`,
    later: () => (document.getElementById("a").className = ""),
    colours: { "5,5": "#0f0", "95,95": "#0f0" },
  },
  "a group turns with its element": {
    html: '<div id="a"></div>',
    css: `#a{position:absolute;left:100px;top:190px;width:200px;height:20px;background:#0f0;view-transition-name:a}
      #a.on{rotate:90deg}::view-transition-group(a){animation:1s -.5s linear paused;animation-name:-ua-view-transition-group-anim-a}`,
    update: () => (document.getElementById("a").className = "on"),
    colours: { "260,260": "#0f0", "280,200": "#0ff", "200,280": "#0ff" },
  },
  "an inline element is captured with all its lines": {
    html: "<p><span><b></b> <b></b></span></p>",
    css: `p{margin:0;width:100px;font-size:0}b{display:inline-block;width:100px;height:100px;background:#0f0}
      span{view-transition-name:a}`,
    colours: { "50,50": "#0f0", "50,150": "#0f0", "150,50": "#0ff" },
  },
  "a canvas goes on changing in the new state": {
    html: '<canvas width="100" height="100"></canvas>',
    css: "canvas{view-transition-name:a}",
    later: () => {
      const context = document.querySelector("canvas").getContext("2d");
      context.fillStyle = "#0f0";
      context.fillRect(0, 0, 100, 100);
    },
    colours: { "50,50": "#0f0" },
  },
  "a sheet that comes in mid-flight applies": {
    html: '<div id="a"></div>',
    css: `#a{${BOX};background:#0f0;view-transition-name:a}`,
    later: () => {
      window.addCss("::view-transition-new(a){translate:200px}");
      document.styleSheets[1].insertRule("::view-transition-image-pair(a){translate:0 200px}");
    },
    colours: { "50,50": "#0ff", "250,250": "#0f0" },
  },
  "the page's own rules for popovers and for everything, and its variables, are left out of it": {
    html: '<div id="a"></div>',
    css: `#a{${BOX};width:var(--width,50px);background:#0f0;view-transition-name:a}
      html *{position:relative}[popover]{opacity:0}:not(test-stamp)::backdrop{background:#f00}::view-transition{background:none}`,
    colours: { "25,50": "#0f0", "75,50": "#fff" },
  },
};

for (const [title, { html, css, update, later, colours }] of Object.entries(SCENES)) {
  test(title, async ({ tab, open }) => {
    await open("unkeyed/api");
    await tab.run(
      (html, css) => {
        document.querySelector("style").remove();
        document.getElementById("root").innerHTML = html;
        window.addCss(css);
      },
      html,
      STAGE + css,
    );
    await tab.driver.evaluate(`document.startViewTransition(${update}).ready`);
    if (later) await tab.driver.evaluate(`void (${later})()`);
    await tab.run(() =>
      new Promise((resolve) => setTimeout(resolve, 150)).then(() => probe.frames(3)),
    );
    const readColours = async () => {
      const picture = await tab.shot();
      await keepFrames({ picture });
      const seen = Object.entries(colours).map(([point, colour]) => {
        const [x, y] = point.split(",").map(Number);
        return [point, picture.is(x, y, colour) ? colour : picture.at(x, y).join()];
      });
      return Object.fromEntries(seen);
    };
    // The scene stands still, but WebKitGTK may be late to present it.
    await expect.poll(readColours).toEqual(colours);
  });
}
