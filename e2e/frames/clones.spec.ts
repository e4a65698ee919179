// @wide
import { HARD_PAGES, many } from "../support/hard-pages";
import { go, openLab } from "../support/lab";
import { expect, keepFrames, test } from "../support/test";

const open = (tab, { css = "", html }) =>
  openLab(
    tab,
    `(path, { h, Ssgoi, drill }) => h(Ssgoi, { path, config: { engine: "polyfill", defaultTransition: drill() } },
      path === "/a"
        ? h("div", { key: 0, id: "a", dangerouslySetInnerHTML: { __html: ${JSON.stringify(`<style>${css}</style>${html}`)} } })
        : h("article", { id: "b" }))`,
  );

// These force the polyfill engine, so the cells with the API would only repeat them.
test.describe("the polyfill engine's picture", { tag: "@polyfill" }, () => {
  for (const [name, page] of Object.entries(HARD_PAGES)) {
    test(`equals the live page: ${name}`, async ({ tab }) => {
      await open(tab, page);
      if (page.prepare) await tab.run(`({ ${page.prepare} }).prepare`);
      await tab.scrollTo(page.scroll ?? 0);
      await tab.run(() => {
        const attach = Element.prototype.attachShadow;
        window.roots = [];
        Element.prototype.attachShadow = function (options) {
          return roots[roots.push(attach.call(this, options)) - 1];
        };
      });
      const live = await tab.shot();
      await tab.begin(go(tab, "/b"));
      const first = await tab.shot();
      await keepFrames({ live, first });
      expect(first.differenceFrom(live)).toBeLessThan(0.001);
      // What is off screen is left out.
      expect(await tab.run(() => roots[0].querySelectorAll("*").length)).toBeLessThan(600);
    });
  }

  test("keeps the look of a style sheet that is removed at the commit", async ({ tab }) => {
    await open(tab, { css: "p{height:300px;background:#0f0}", html: "<p></p>" });
    await tab.begin(go(tab, "/b"));
    expect(await tab.run(() => document.querySelector("#a style"))).toBeNull();
    expect((await tab.shot()).is(100, 100, "#0f0")).toBe(true);
  });

  test("keeps the look of a custom element that is defined late", async ({ tab }) => {
    await open(tab, { html: "" });
    await tab.run(() => {
      document.head
        .appendChild(document.createElement("style"))
        .append("x-late{display:block;height:300px;background:#0f0}");
    });
    await tab.complete(go(tab, "/b"));
    await tab.run(() => {
      customElements.define("x-late", class extends HTMLElement {});
      document.querySelector("#b").append(document.createElement("x-late"));
    });
    await tab.begin(go(tab, "/a"));
    expect((await tab.shot()).is(100, 100, "#0f0")).toBe(true);
  });

  test("follows a style sheet that is replaced between navigations", async ({ tab }) => {
    await open(tab, { html: "" });
    const paint = (colour) =>
      tab.run((colour) => {
        document.adoptedStyleSheets = [(window.theme ??= new CSSStyleSheet())];
        theme.replaceSync(`#b{background:${colour}}`);
      }, colour);
    await paint("#00f");
    await tab.complete(go(tab, "/b"));
    await paint("#0f0");
    await tab.begin(tab.back);
    expect((await tab.shot()).is(100, 100, "#0f0")).toBe(true);
  });

  test("asks for nothing, runs nothing, and leaves live forms and labels alone", async ({
    tab,
  }) => {
    await open(tab, {
      html: `<img src="/picture.png?once" onload="window.loads=(window.loads??0)+1"><img src="/no-such.png" alt="">
        <iframe src="/blank.svg"></iframe><audio src="/no-such.mp3" preload="none"></audio>
        <input type="radio" name="r" form="f" id="dup" checked><label for="dup">label</label>`,
    });
    await tab.picturesLoaded();
    const requests = () =>
      tab.run(async () => {
        await probe.frames(10);
        return performance
          .getEntriesByType("resource")
          .filter(({ name }) => /png|svg|mp3/.test(name))
          .map(({ name }) => name);
      });
    const before = await requests();
    await tab.run(() =>
      document.body.insertAdjacentHTML(
        "beforeend",
        '<form id="f"><input type="radio" name="r" id="mine"></form>',
      ),
    );
    await tab.begin(go(tab, "/b"));
    expect(await requests()).toEqual(before);
    expect(
      await tab.run(() => [
        loads,
        frames.length,
        f.elements.length,
        document.getElementById("dup"),
      ]),
    ).toEqual([1, 0, 1, null]);
  });

  for (const [name, html] of [
    ["elements", many(6000, () => "<b>.</b>")],
    ["depth", `${many(300, () => "<div>")}deep`],
  ]) {
    test(`gives way to an instant swap past its limit on ${name}`, async ({ tab }) => {
      await open(tab, { html });
      expect(await tab.countLayers(go(tab, "/b"), "#b")).toBe(0);
    });
  }

  test("is inert, and out of the app's sight", async ({ tab }) => {
    await open(tab, {
      html: "<x-part style='display:block;height:200px'></x-part><iframe></iframe><h2>old</h2>",
    });
    await tab.run(() => {
      window.made = 0;
      customElements.define(
        "x-part",
        class extends HTMLElement {
          connectedCallback() {
            made++;
          }
        },
      );
    });
    await tab.begin(go(tab, "/b"));
    expect(
      await tab.run(() => ({
        made,
        frames: frames.length,
        found: document.querySelectorAll("#a, #b, h2").length,
        inert: document.querySelector("ssgoi-overlay").inert,
      })),
    ).toEqual({ made: 1, frames: 0, found: 1, inert: true });
  });
});
