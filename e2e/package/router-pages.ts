import { sample } from "../support/docs";

// The pages and rules that every router's app has.

export const quickStart = (file) => ({ [file]: sample("routers", file) });
export const transitions = sample("routers", "transitions.js");

export const CSS = `*{scrollbar-width:none}body{margin:0}article{display:flow-root;height:3000px;background:#f00}
  #inbox{padding-top:800px;background:#00f}a{display:block;width:100px;height:100px}#photo div{width:400px;height:400px}`;

export const LINKS = { item: "/inbox/1", slow: "/inbox/slow", old: "/inbox/old", photo: "/photo" };

/** The markup of each page, in HTML or JSX, with links of one spelling. */
export const markup = (tag, address, prefix = "") => ({
  inbox: `<article id="inbox">${Object.entries(LINKS)
    .map(
      ([name, path]) =>
        `<${tag} id="to-${name}" ${address}="${prefix}${path}" data-pinterest-gallery-key="${name}"></${tag}>`,
    )
    .join("")}</article>`,
  item: '<article id="item"></article>',
  slow: '<article id="slow"></article>',
  photo: '<article id="photo"><div data-pinterest-detail-key="photo"></div></article>',
});

export const WAIT = "new Promise((resolve) => setTimeout(resolve, 700, null))";
