// @wide
import { CHROMIUM_ONLY, countNodes, test } from "../support/kit";
import { expect, expectNear } from "../support/test";

const set = (tab, state) => () => tab.run((state) => set(state), state);

test("a field that is leaving belongs to no form @once", async ({ tab, mount }) => {
  await mount(
    ({ h, transition, elements }) =>
      (_, { isGone }) =>
        h(
          "form",
          {
            id: "form",
            onSubmit: (event) => (
              event.preventDefault(),
              (window.sent = event.nativeEvent.submitter.id)
            ),
          },
          !isGone &&
            h(
              "div",
              { ref: transition(elements.fade()) },
              h("input", { required: true }),
              h("button", { disabled: true }),
            ),
          h("button", { id: "send" }, "Send"),
        ),
  );
  await tab.run(() => probe.idle());
  await tab.begin(set(tab, { isGone: true }));
  await tab.click("#send");
  expect(await tab.run(() => [window.sent, form.elements.length])).toEqual(["send", 1]);
  await tab.finish();
});

test("an element that replaces a leaving one is found by its id, and both keep their look @once", async ({
  tab,
  mount,
}) => {
  await mount(
    ({ h, transition, elements }) =>
      (_, { step = 1 }) =>
        h(
          "div",
          null,
          h("style", null, "#panel{height:70px}#panel b{color:#f00}"),
          h(
            "div",
            { key: step, id: "panel", ref: transition(elements.fade()) },
            h("b", null, step),
          ),
        ),
  );
  await tab.run(() => probe.idle());
  await tab.begin(set(tab, { step: 2 }));
  const seen = await tab.run(() => [
    document.getElementById("panel").textContent,
    ...[...document.querySelectorAll("b")].map(
      (each) => `${each.parentElement.offsetHeight} ${getComputedStyle(each).color}`,
    ),
  ]);
  expect(seen).toEqual(["2", "70 rgb(255, 0, 0)", "70 rgb(255, 0, 0)"]);
  await tab.finish();
});

const withEmbeds = ({ h, transition, elements, file }) => {
  window.calls = [];
  customElements.define(
    "x-card",
    class extends HTMLElement {
      constructor() {
        super();
        calls.push("constructed");
      }
      connectedCallback() {
        calls.push("connected");
      }
    },
  );
  const contents = () => [
    h("x-card"),
    h("object", { data: file("object.svg") }),
    h("embed", { src: file("embed.svg") }),
    h("iframe", { src: file("frame.html") }),
    h("audio", { src: file("broken.mp3"), preload: "auto" }),
    h("img", { src: file("broken.png") }),
    h("img", {
      src: file("lazy.svg"),
      loading: "lazy",
      width: 9,
      height: 9,
      style: { display: "block", marginTop: 20_000 },
    }),
  ];
  const style = { width: 300, height: 200, overflow: "auto" };
  return (_, { isGone }) =>
    h(
      "div",
      null,
      h("style", null, "x-card{display:block;height:33px}"),
      h("dialog", { id: "dialog", style, ref: transition(elements.fade()) }, ...contents()),
      !isGone && h("div", { style, ref: transition(elements.fade()) }, ...contents()),
    );
};

for (const way of ["removed", "closed"]) {
  test(`nothing loads or runs again in what is ${way} @once`, async ({ tab, mount, requests }) => {
    await mount(withEmbeds);
    if (way === "closed") await tab.complete(() => tab.run(() => dialog.showModal()));
    await tab.run(() => probe.idle());
    await requests();
    await tab.run(() => void (calls.length = 0));
    await tab.begin(
      way === "closed" ? () => tab.run(() => dialog.close()) : set(tab, { isGone: true }),
    );
    expect(
      await tab.run(() => document.querySelector("[inert] x-card").getBoundingClientRect().height),
    ).toBe(33);
    expect([await requests(), await tab.calls()]).toEqual([[], []]);
    await tab.finish();
  });
}

test("what leaves is not brought to life by a late definition @once", async ({ tab, mount }) => {
  await mount(
    ({ h, transition, elements }) =>
      (_, { isGone }) =>
        !isGone && h("div", { ref: transition(elements.fade()) }, h("x-map", null, "Map")),
  );
  await tab.run(() => probe.idle());
  await tab.begin(set(tab, { isGone: true }));
  const connections = await tab.run(() => {
    let count = 0;
    customElements.define(
      "x-map",
      class extends HTMLElement {
        connectedCallback() {
          count++;
        }
      },
    );
    return [count, root.textContent];
  });
  expect(connections).toEqual([0, "Map"]);
  await tab.finish();
});

test(`the copies of a dialog are freed ${CHROMIUM_ONLY} @once`, async ({ tab, mount }) => {
  await mount(withEmbeds);
  const toggle = async () => {
    for (let round = 0; round < 6; round++) {
      for (const act of ["showModal", "close"])
        await tab.complete(() => tab.run((act) => dialog[act](), act));
    }
  };
  await toggle();
  const warm = await countNodes(tab);
  await toggle();
  expect(await countNodes(tab)).toBeLessThanOrEqual(warm);
});

test("a sheet enters and leaves each time that Activity shows and hides it @once", async ({
  tab,
  mount,
}) => {
  await mount(({ h, Activity, createPortal, transition, elements }) => (_, { mode = "hidden" }) => {
    const style = {
      position: "fixed",
      inset: "auto 0 0",
      height: 200,
      display: "flex",
      background: "#f00",
    };
    const sheet = h("div", { className: "sheet", style, ref: transition(elements.sheet()) });
    return h(Activity, { mode }, createPortal(sheet, document.body));
  });
  await tab.run(() => probe.until(() => document.querySelector(".sheet")));
  for (let round = 0; round < 2; round++) {
    await tab.begin(set(tab, { mode: "visible" }));
    expectNear(await tab.rectOf(".sheet"), { top: 700 });
    await tab.finish();
    await tab.begin(set(tab, { mode: "hidden" }));
    expectNear(await tab.rectOf(".sheet"), { top: 500 });
    await tab.finish();
    expect(await tab.run(() => document.querySelectorAll(".sheet").length)).toBe(1);
  }
});

test("and so does the manual's lightbox, which tells of no closing but the user's @once", async ({
  tab,
  mount,
}) => {
  await mount(
    ({ h, Activity, Lightbox }) =>
      (_, { mode = "hidden" }) =>
        h(
          Activity,
          { mode },
          h(Lightbox, { id: "a", onClose: () => calls.push("closed") }, "Photo"),
        ),
  );
  const read = () =>
    tab.run(() =>
      [...document.querySelectorAll("dialog")]
        .filter((each) => each.checkVisibility())
        .map((each) => each.matches(":modal")),
    );
  for (let round = 0; round < 2; round++) {
    await tab.complete(set(tab, { mode: "visible" }));
    expect(await read()).toEqual([true]);
    await tab.begin(set(tab, { mode: "hidden" }));
    expect(await read()).toEqual([false]);
    await tab.finish();
  }
  expect(await tab.calls()).toEqual([]);
  await tab.complete(set(tab, { mode: "visible" }));
  await tab.complete(() => tab.run(() => document.querySelector("dialog").close()));
  expect(await tab.calls()).toEqual(["closed"]);
});

test("a dialog that an effect closes as it unmounts leaves above all else @once", async ({
  tab,
  mount,
}) => {
  await mount(({ h, useEffect, useRef, transition, elements }) => {
    function Modal() {
      const dialog = useRef();
      useEffect(() => {
        const element = dialog.current;
        element.showModal();
        return () => element.close();
      }, []);
      const animate = transition(elements.fade());
      const style = { width: 300, height: 300, background: "#f00" };
      return h("dialog", { style, ref: (element) => animate((dialog.current = element)) });
    }
    const bar = h("div", { style: { position: "fixed", inset: 0, zIndex: 9, background: "#00f" } });
    return (_, { isOpen }) => h("div", null, isOpen && h(Modal), bar);
  });
  await tab.complete(set(tab, { isOpen: true }));
  await tab.begin(set(tab, {}));
  expect((await tab.shot()).at(250, 350)).toEqual([255, 0, 0]);
  await tab.finish();
});
