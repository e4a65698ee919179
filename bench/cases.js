/** Each is a file in contenders/. All figures are compared with the first. */
export const CONTENDERS = {
  none: "No library",
  native: "Native engine",
  polyfill: "Polyfill engine",
  unmatched: "Ours, with no rule",
  ssgoi: "SSGOI",
  "next-view-transitions": "next-view-transitions",
  react: "React ViewTransition",
};

/** A page, and the link on it that is tapped. */
export const SCENES = [
  ...[1000, 10_000, 100_000].flatMap((nodes) =>
    ["top", "far"].map((link) => ({
      id: `${nodes}-${link}`,
      title: `${nodes.toLocaleString("en")}, ${link}`,
      path: `/list/${nodes}`,
      link,
      // A throttled navigation from the largest page takes many seconds.
      throttles: nodes < 100_000 || link === "far",
      without: [],
    })),
  ),
  {
    id: "gallery",
    title: "Gallery",
    path: "/gallery",
    link: "far",
    throttles: true,
    without: ["unmatched", "next-view-transitions"],
  },
];
