export const JOURNAL = { title: "Journal", path: "/posts" };
export const SHOP = { title: "Shop", path: "/shop/prints" };
export const BOARD = { title: "Board", path: "/board" };
export const EFFECTS = { title: "Effects", path: "/effects" };
export const PROFILE = { title: "Profile", path: "/profile" };

/** A tab is the current one anywhere under its `sections`. */
export const tabs = [
  { ...JOURNAL, icon: "posts", sections: ["/posts"] },
  { ...SHOP, icon: "shop", sections: ["/shop", "/product"] },
  { ...BOARD, icon: "board", sections: ["/board"] },
  { ...EFFECTS, icon: "effects", sections: ["/effects"] },
  { ...PROFILE, icon: "profile", sections: ["/profile", "/album", "/pack"] },
] as const;
