/** Each is a file in contenders/. All figures are compared with the first. */
export const CONTENDERS = {
  none: "No library",
  native: "Native engine",
  polyfill: "Polyfill engine",
  early: "Ours, with early()",
  unmatched: "Ours, with no rule",
  ssgoi: "SSGOI",
  "next-view-transitions": "next-view-transitions",
  react: "React ViewTransition",
};

const list = (nodes, link) => ({
  id: String(nodes),
  title: nodes.toLocaleString("en"),
  path: `/list/${nodes}`,
  link,
  // A throttled navigation from the largest page takes many seconds.
  throttles: nodes < 100_000,
  without: ["early"],
});

/** The smallest list, in an app with more of something. */
const styled = (id, title) => ({
  ...list(1000, "top"),
  ...{ id, title, path: `/list/${id}`, throttles: false },
  without: ["early", "unmatched", "ssgoi", "next-view-transitions", "react"],
});

/** A page, and the link on it that is tapped. */
export const SCENES = [
  list(1000, "top"),
  list(10_000, "far"),
  list(100_000, "far"),
  {
    id: "gallery",
    title: "Gallery",
    path: "/gallery",
    link: "far",
    throttles: true,
    without: ["early", "unmatched", "next-view-transitions"],
  },
  styled("rules-5000", "5,000 rules"),
  styled("rules-20000", "20,000 rules"),
  styled("shadows", "200 shadow roots"),
  { ...styled("slow", "Slow route"), latency: 400, without: ["unmatched"] },
];

/** How long a finger is down before its click, in ms. */
export const PRESS = 80;
