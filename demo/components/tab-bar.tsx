"use client";

import { usePathname } from "next/navigation";
import { useState } from "react";
import { Icon, type IconName } from "./icon";
import { NavLink } from "./nav-link";

const tabs: [name: IconName, label: string][] = [
  ["posts", "Journal"],
  ["shop", "Shop"],
  ["board", "Board"],
  ["album", "Album"],
  ["pack", "Pack"],
  ["effects", "Effects"],
  ["profile", "Profile"],
];

/** The shop has tabs of its own, and opens on the one that it was left at. */
function useShopPath(): string {
  const path = usePathname();
  const [shopPath, setShopPath] = useState("/shop/prints");
  if (path.startsWith("/shop/") && path !== shopPath) setShopPath(path);
  return shopPath;
}

export function TabBar() {
  const shopPath = useShopPath();
  return (
    <nav className="tab-bar">
      {tabs.map(([name, label]) => (
        <NavLink key={name} href={name === "shop" ? shopPath : `/${name}`} section={`/${name}`}>
          <Icon name={name} />
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
