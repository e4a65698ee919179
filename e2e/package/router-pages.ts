import { join } from "node:path";
import { sample } from "../support/docs";
import { withFiles } from "../support/files";

// The pages and rules that every router's app has.

export const quickStart = (file) => ({ [file]: sample("routers", file) });

/**
 * With a rule for the tabs, over which that of their own scope has to win, and with the
 * features that `sessionStorage` asks for.
 */
export const transitions = `import { early, tabStacks, titleBar } from "ssgoi-vt/features";
  const asked = typeof window !== "undefined" && sessionStorage.getItem("features");
  const tabs = ["/inbox", "/photo"];
  ${sample("routers", "transitions.js").replace(
    "transitions: [",
    `features: asked ? (asked === "early" ? [early()] : [tabStacks({ tabs }), titleBar()]) : [],
    $& { from: "/tabs/*", to: "/tabs/*", transition: drill() },`,
  )}`;

/** Defines `tabs`, the config of the inner scope. */
export const TABS = `import { slide } from "ssgoi-vt/view-transitions";
  const tabs = { transitions: [{ ordered: ["/tabs/1", "/tabs/2"], transition: slide() }] };`;

export const CSS = `*{scrollbar-width:none}body{margin:0}article{display:flow-root;height:3000px;background:#f00}
  #inbox{padding-top:800px;background:#00f}a{display:block;width:100px;height:100px}nav{height:100px}nav,#to-second{background:#ff0}#photo div{width:400px;height:400px}
  #shelf{margin:0;padding:0;overflow:auto}#shelf li{display:block;width:2000px;height:50px}#to-tab{margin-top:400px}`;

export const LINKS = { item: "/inbox/1", slow: "/inbox/slow", old: "/inbox/old", photo: "/photo" };

/** The markup of each page, in HTML or JSX, with links of one spelling. */
export const markup = (tag, address, prefix = "") => ({
  inbox: `<article id="inbox">${Object.entries(LINKS)
    .map(
      ([name, path]) =>
        `<${tag} id="to-${name}" ${address}="${prefix}${path}" data-pinterest-gallery-key="${name}"></${tag}>`,
    )
    .join("")}<ul id="shelf"><li></li></ul></article>`,
  item: `<article id="item"><p><${tag} id="to-tab" ${address}="${prefix}/photo"></${tag}></p></article>`,
  slow: '<article id="slow"></article>',
  tab1: '<article id="tab1"></article>',
  tab2: '<article id="tab2"></article>',
  photo: `<article id="photo"><div data-pinterest-detail-key="photo"></div><p><${tag} id="to-inbox" ${address}="${prefix}/inbox"></${tag}></p></article>`,
});

export const WAIT = "new Promise((resolve) => setTimeout(resolve, 700, null))";

export const page = (jsx, more = "") =>
  `${more}\nexport default function Page() { return ${jsx}; }`;

/** An app that Vite builds from `main`, and that is served as files. */
export const viteApp = (config, main, files) => ({
  files: {
    "transitions.js": transitions,
    "index.html":
      '<!doctype html><div id="root"></div><script type="module" src="/main.jsx"></script>',
    "vite.config.mjs": config,
    "main.jsx": main,
    ...files,
  },
  build: "vite build",
  serve: (folder, action) => withFiles(join(folder, "dist"), "", action),
});
