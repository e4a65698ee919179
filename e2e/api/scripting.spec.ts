// @wide @api-polyfill
import { expect, test } from "../support/test";

// What scripts see of a transition. Chromium's own API runs these too, which checks the expectations.

test.beforeEach(async ({ tab, open }) => {
  await open("unkeyed/api");
  await tab.run(() => {
    window.html = document.documentElement;
    window.groups = () =>
      [...new Set(document.getAnimations().map(({ effect }) => effect.pseudoElement))]
        .flatMap((pseudo) => /-group\((.*)\)/.exec(pseudo)?.[1] ?? [])
        .sort();
    window.addCss("::view-transition-group(*){animation-duration:99s}");
  });
});

test("animations, their events and computed styles belong to pseudo-elements of the root", async ({
  tab,
}) => {
  const seen = await tab.run(async () => {
    window.addCss(
      "html{view-transition-name:none}#box{view-transition-name:box;mix-blend-mode:multiply}",
    );
    const events = [];
    addEventListener("animationstart", ({ target, pseudoElement, animationName }) =>
      events.push(`${target.localName}${pseudoElement} ${animationName}`),
    );
    await document.startViewTransition(window.change).ready;
    await probe.frames(3);
    const animations = html
      .getAnimations({ subtree: true })
      .map(
        ({ effect, animationName }) =>
          `${effect.target.localName}${effect.pseudoElement} ${animationName}`,
      );
    const pseudoElement = "::view-transition-new(box)";
    const effect = new KeyframeEffect(
      html,
      { left: ["7px", "7px"] },
      { duration: 1e5, pseudoElement },
    );
    new Animation(effect).play();
    return {
      animations: animations.sort(),
      events: events.sort(),
      onRootItself: html.getAnimations().length,
      scripted: [
        effect.target === html,
        effect.pseudoElement,
        getComputedStyle(html, pseudoElement).left,
      ],
      blend: getComputedStyle(html, "::view-transition-group(box)").mixBlendMode,
    };
  });
  const animations = [
    "html::view-transition-group(box) -ua-view-transition-group-anim-box",
    "html::view-transition-new(box) -ua-mix-blend-mode-plus-lighter",
    "html::view-transition-new(box) -ua-view-transition-fade-in",
    "html::view-transition-old(box) -ua-mix-blend-mode-plus-lighter",
    "html::view-transition-old(box) -ua-view-transition-fade-out",
  ];
  expect(seen).toEqual({
    animations,
    events: animations,
    onRootItself: 0,
    scripted: [true, "::view-transition-new(box)", "7px"],
    blend: "multiply",
  });
});

test("a point over what is captured is on the root, and any other on the live page", async ({
  tab,
}) => {
  const hits = await tab.run(async () => {
    const at = (x, y) =>
      document.elementFromPoint(x, y).id || document.elementFromPoint(x, y).localName;
    const whole = document.startViewTransition();
    await whole.ready;
    const underRoot = at(50, 50);
    whole.skipTransition();
    window.addCss(`html{view-transition-name:none}#box{view-transition-name:box}
      ::view-transition{width:0;height:0}::view-transition-group(box){translate:200px}`);
    await document.startViewTransition().ready;
    await probe.frames(2);
    return [underRoot, at(250, 50), at(50, 50), at(50, 500)];
  });
  expect(hits).toEqual(["html", "html", "page", "page"]);
});

test("a name counts however a script has set it", async ({ tab }) => {
  const named = await tab.run(async () => {
    const declaration = (name) => `view-transition-name: ${name}`;
    const ways = {
      assigned: (element) => (element.style = declaration("assigned")),
      text: (element) => (element.style.cssText = `color:red;${declaration("text")}`),
      property: (element) => element.style.setProperty("view-transition-name", "property"),
      served(element) {
        element.setAttribute("style", declaration("served"));
        element.style.color = "red";
      },
      inserted: () => document.styleSheets[1].insertRule(`#inserted{${declaration("inserted")}}`),
      adopted() {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(`#adopted{${declaration("adopted")}}`);
        document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
      },
      removed(element) {
        element.style.setProperty("view-transition-name", "removed");
        element.style.removeProperty("view-transition-name");
      },
      replaced(element) {
        element.style.viewTransitionName = "replaced";
        element.style.cssText = "color:red";
      },
      deleted() {
        const [, sheet] = document.styleSheets;
        sheet.deleteRule(sheet.insertRule(`#deleted{${declaration("deleted")}}`));
      },
    };
    for (const [id, name] of Object.entries(ways)) {
      name(document.body.appendChild(Object.assign(document.createElement("p"), { id })));
    }
    await document.startViewTransition().ready;
    return window.groups();
  });
  expect(named).toEqual(["adopted", "assigned", "inserted", "property", "root", "served", "text"]);
});

for (const [what, harm] of Object.entries({
  removed: () => document.getElementById("box").remove(),
  "split over columns": () =>
    window.addCss("#page{columns:2;height:auto!important}#page #box{position:static;height:100px}"),
})) {
  test(`it ends when a named element is ${what}`, async ({ tab }) => {
    await tab.run(async () => {
      window.addCss("#box{view-transition-name:box}");
      await document.startViewTransition().ready;
      await probe.frames(3);
    });
    expect(await tab.run(() => window.groups())).toEqual(["box", "root"]);
    await tab.run(harm);
    await tab.run(() => probe.until(() => !document.activeViewTransition));
    expect(await tab.run(() => [document.getAnimations().length, ...probe.leftovers()])).toEqual([
      0,
    ]);
  });
}

test("an animation of the app's that fills forwards outlasts a transition", async ({ tab }) => {
  const opacity = await tab.run(async () => {
    window.addCss("html{view-transition-name:unset}#box{view-transition-name:box;opacity:0}");
    const box = document.getElementById("box");
    await box.animate({ opacity: [0, 1] }, { duration: 1, fill: "forwards" }).finished;
    const transition = document.startViewTransition();
    await transition.ready;
    await probe.frames(3);
    const groups = window.groups();
    transition.skipTransition();
    return [groups, getComputedStyle(box).opacity];
  });
  expect(opacity).toEqual([["box"], "1"]);
});

test("a pseudo-element has its author's styles outside a transition too", async ({ tab }) => {
  const color = await tab.run(() => {
    window.addCss("::view-transition-old(box){color:#0f0}");
    return getComputedStyle(window.html, "::view-transition-old(box)").color;
  });
  expect(color).toBe("rgb(0, 255, 0)");
});

test("no frame callback runs, and no animation ends, while the update is pending", async ({
  tab,
}) => {
  const trace = await tab.run(async () => {
    // The polyfill winds an animation back in each frame, so this must outlast the slowest frame.
    window.addCss("@keyframes dim{to{opacity:0}}.dim{animation:dim 1s}");
    const trace = [];
    const box = document.getElementById("box");
    const ended = new Promise((resolve) => (box.onanimationend = () => resolve(trace.push("end"))));
    document.startViewTransition(async () => {
      box.className = "dim";
      requestAnimationFrame(() => trace.push("frame"));
      const cancelled = requestAnimationFrame(() => trace.push("cancelled"));
      await sleep(1500);
      cancelAnimationFrame(cancelled);
      trace.push("updated");
    });
    await ended;
    return trace;
  });
  expect(trace).toEqual(["updated", "frame", "end"]);
});

test("::view-transition is placed absolutely, before, during and after a transition", async ({
  tab,
}) => {
  const places = await tab.run(async () => {
    const read = () =>
      ["position", "inset"]
        .map((name) => getComputedStyle(html, "::view-transition")[name])
        .join(" ");
    const places = [read()];
    const transition = document.startViewTransition(() => places.push(read()));
    await transition.ready;
    places.push(read());
    transition.skipTransition();
    return [...places, read()];
  });
  expect(places).toEqual(Array(4).fill("absolute 0px"));
});

test("a script's animation that fills holds in the next transition", async ({ tab }) => {
  const seen = await tab.run(async () => {
    const pseudoElement = "::view-transition-new(root)";
    const first = document.startViewTransition();
    await first.ready;
    const timing = { duration: 1, fill: "forwards", pseudoElement };
    const animation = await html.animate({ left: ["7px", "7px"] }, timing).finished;
    first.skipTransition();
    await document.startViewTransition().ready;
    const held = getComputedStyle(html, pseudoElement).left;
    const isListed = document.getAnimations().includes(animation);
    animation.cancel();
    return [held, isListed, getComputedStyle(html, pseudoElement).left, window.groups()];
  });
  expect(seen).toEqual(["7px", true, "0px", ["root"]]);
});

test("waitUntil keeps a transition until each promise has settled", async ({ tab }) => {
  const trace = await tab.run(async () => {
    window.addCss("html::view-transition-group(root){animation-duration:1ms}");
    const trace = [];
    const transition = document.startViewTransition();
    transition.waitUntil(sleep(300).then(() => trace.push("first")));
    transition.waitUntil(sleep(600).then(() => Promise.reject(trace.push("second"))));
    await transition.finished;
    return [...trace, transition.transitionRoot === html];
  });
  expect(trace).toEqual(["first", "second", true]);
});

test("a feature test finds each member on the prototype", async ({ tab }) => {
  const names = "updateCallbackDone ready finished types transitionRoot skipTransition waitUntil";
  const missing = (names) => names.split(" ").filter((name) => !(name in ViewTransition.prototype));
  expect(await tab.run(missing, names)).toEqual([]);
});

test("an update can finish and reverse the app's animations", async ({ tab }) => {
  const seen = await tab.run(async () => {
    const [first, second] = [1, 2].map(() => document.body.animate({ opacity: [1, 0.9] }, 99_000));
    await probe.frames(3);
    await document.startViewTransition(() => {
      first.finish();
      second.currentTime = 50_000;
      second.reverse();
      return sleep(100);
    }).ready;
    await probe.frames(3);
    return [first.playState, second.playbackRate, Math.round(second.currentTime / 10_000)];
  });
  expect(seen).toEqual(["finished", -1, 5]);
});
