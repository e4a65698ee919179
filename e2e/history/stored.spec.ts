// @main-in-chromium @crosswise
import { addressOf, expectDrill, goBy, pageNamed, test } from "../support/routers";

// What released versions left in a tab, as they wrote it: under React Router or another `kind`, a visitor scrolled /a
// to 900, /b to 1200 and /c to 300, went back to /b, and reloaded. Never edit a recording. When the
// format changes, add one.
const RECORDINGS = [
  {
    version: 1,
    shell: "window",
    states: `[{"idx":0,"ssgoi":1798007456985},{"usr":null,"key":"8e28h0m8","idx":1,"ssgoi":1798007458053},{"usr":null,"key":"7pug9gpu","idx":2,"ssgoi":1798007459087}]`,
    storage: `[[1798007456985,{"steps":{},"offsets":{"0":[[0,900],[0,0],[0,0],[0,0],[0,0]]},"key":"d650a931-1e79-41ac-bb79-0c08bd3011fb"}],[1798007459087,{"steps":{"0":{"from":"/b","to":"/c"}},"offsets":{"0":[[0,300],[0,0],[0,0],[0,0],[0,0]]},"key":"6d178922-f2c2-45c0-928b-3f9852743e9b"}],[1798007458053,{"steps":{"0":{"from":"/a","to":"/b"}},"offsets":{"0":[[0,1200],[0,0],[0,0],[0,0],[0,0]]},"key":"8ec719d1-d705-4320-909d-07aac2292e6d"}]]`,
  },
  {
    version: 1,
    shell: "pane",
    states: `[{"idx":0,"ssgoi":1798007462073},{"usr":null,"key":"6deuy7zw","idx":1,"ssgoi":1798007463158},{"usr":null,"key":"8pfoec1b","idx":2,"ssgoi":1798007464187}]`,
    storage: `[[1798007462073,{"steps":{},"offsets":{"0":[[0,0],[0,0],[0,0],[0,900],[0,0]]},"key":"405bddb9-f94a-4aa9-b7c0-b4c0a19715b7"}],[1798007464187,{"steps":{"0":{"from":"/b","to":"/c"}},"offsets":{"0":[[0,0],[0,0],[0,0],[0,300],[0,0]]},"key":"18f9fd88-741b-416b-8c7f-eadef0342a3c"}],[1798007463158,{"steps":{"0":{"from":"/a","to":"/b"}},"offsets":{"0":[[0,0],[0,0],[0,0],[0,1200],[0,0]]},"key":"b3ac8763-b0d9-47db-8a59-f91f3376b083"}]]`,
  },
  {
    version: 2,
    shell: "window",
    states: `[{"idx":0,"ssgoi":1798148983089},{"usr":null,"key":"l6p593gy","idx":1,"ssgoi":1798148983307},{"usr":null,"key":"nlg53qfw","idx":2,"ssgoi":1798148983551}]`,
    storage: `[[1798148983089,{"steps":{},"offsets":{"0":[[0,900],[0,0],[0,0],[0,0],[0,0]]},"pages":{"0":"/a"},"managed":true,"key":"ef594e8d-f885-430f-8025-7710d0a00e35"}],[1798148983551,{"steps":{"0":{"from":"/b","to":"/c"}},"offsets":{"0":[[0,300],[0,0],[0,0],[0,0],[0,0]]},"pages":{"0":"/c"},"managed":true,"key":"3a2f496e-9394-4b5a-b2c7-f084090c7862"}],[1798148983307,{"steps":{"0":{"from":"/a","to":"/b"}},"offsets":{"0":[[0,1200],[0,0],[0,0],[0,0],[0,0]]},"pages":{"0":"/b"},"managed":true,"key":"385418ec-c32d-45c6-bf08-dbeb9312cb42"}]]`,
  },
  // These two are from a browser without the Navigation API.
  {
    version: 2,
    shell: "pane",
    states: `[{"idx":0,"ssgoi":1798148984954},{"usr":null,"key":"myd666la","idx":1,"ssgoi":1798148985188},{"usr":null,"key":"aksv7vpk","idx":2,"ssgoi":1798148985439}]`,
    storage: `[[1798148984954,{"steps":{},"offsets":{"0":[[0,0],[0,0],[0,0],[0,900],[0,0]]},"pages":{"0":"/a"},"managed":true}],[1798148985439,{"steps":{"0":{"from":"/b","to":"/c"}},"offsets":{"0":[[0,0],[0,0],[0,0],[0,300],[0,0]]},"pages":{"0":"/c"},"managed":true}],[1798148985188,{"steps":{"0":{"from":"/a","to":"/b"}},"offsets":{"0":[[0,0],[0,0],[0,0],[0,1200],[0,0]]},"pages":{"0":"/b"},"managed":true}]]`,
  },
  {
    version: 2,
    kind: "string-state",
    shell: "window",
    states: `[{"ssgoi":1798148986768},"at /b","at /c"]`,
    storage: String.raw`[[1798148986768,{"steps":{},"offsets":{"0":[[0,900],[0,0],[0,0],[0,0],[0,0]]},"pages":{"0":"/a"},"managed":true}],[1798148987153,{"steps":{"0":{"from":"/b","to":"/c"}},"offsets":{"0":[[0,300],[0,0],[0,0],[0,0],[0,0]]},"pages":{"0":"/c"},"managed":true,"key":"http://127.0.0.1:44327/react-19/routers/string-state/window/c \"at /c\""}],[1798148986942,{"steps":{"0":{"from":"/a","to":"/b"}},"offsets":{"0":[[0,1200],[0,0],[0,0],[0,0],[0,0]]},"pages":{"0":"/b"},"managed":true,"key":"http://127.0.0.1:44327/react-19/routers/string-state/window/b \"at /b\""}]]`,
  },
];

/**
 * Runs in a page without the library, and makes its tab the recorded one. A browser deals out the
 * keys of the Navigation API itself, and version 1 stored an empty key where there was no such API.
 */
async function replay({ states, storage }, keepsKeys) {
  const keys = {};
  JSON.parse(states).forEach((state, index) => {
    history[index ? "pushState" : "replaceState"](state, "", "abc"[index]);
    keys[state.ssgoi] = window.navigation?.currentEntry.key ?? "";
  });
  await new Promise((resolve) => {
    addEventListener("popstate", resolve);
    history.back();
  });
  const rows = JSON.parse(storage);
  for (const [id, entry] of rows) {
    if (entry.key?.includes(" ")) entry.key = entry.key.replace(/^http:..[^/]+/, location.origin);
    else if (entry.key && !keepsKeys) entry.key = keys[id];
  }
  sessionStorage.ssgoi = JSON.stringify(rows);
  delete sessionStorage.withoutSsgoi;
}

for (const recording of RECORDINGS) {
  const { version, shell, kind = "data" } = recording;
  // A browser may deal out new keys when it restores a session.
  for (const keys of /"key":"\w+-/.test(recording.storage)
    ? ["its own keys", "stale keys"]
    : [`no keys of the API, under ${kind},`]) {
    test(`a tab of format ${version} with ${keys} keeps its directions and the ${shell}'s offsets @once`, async ({
      tab,
      pages,
    }) => {
      await tab.driver.goto(`${pages}/page.css`);
      await tab.run(() => void (sessionStorage.withoutSsgoi = "yes"));
      await tab.driver.goto(`${pages}/${addressOf(kind, shell)}`);
      await tab.run(replay, recording, keys === "stale keys");
      await tab.driver.reload();
      await tab.attach({ ready: false });
      await tab.arrive(pageNamed("b"));
      await tab.scrollTo(50);

      await expectDrill(tab, goBy(tab, -1), "back", 900);
      await expectDrill(tab, goBy(tab, 2), "forward", 300);
      await expectDrill(tab, goBy(tab, -1), "back", 50);
    });
  }
}
