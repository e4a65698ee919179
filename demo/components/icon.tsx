const paths = {
  back: "M15 5l-7 7 7 7",
  posts: "M5 4h14v16H5zM9 9h6M9 13h6M9 17h3",
  shop: "M5 8h14l1 12H4zM9 11V7a3 3 0 016 0v4",
  board: "M4 4h7v10H4zM14 4h6v5h-6zM4 17h7v3H4zM14 12h6v8h-6z",
  album: "M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 5M15.5 9h.01",
  pack: "M6 8h12v13H6zM9 8V6a3 3 0 016 0v2M9 14h6",
  effects: "M8 5v14l11-7z",
  profile: "M12 12a4 4 0 100-8 4 4 0 000 8zM4 21a8 6 0 0116 0",
};

export type IconName = keyof typeof paths;

export const Icon = ({ name }: { name: IconName }) => (
  <svg className="icon" viewBox="0 0 24 24" aria-hidden>
    <path d={paths[name]} />
  </svg>
);
