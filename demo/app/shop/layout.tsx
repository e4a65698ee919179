import type { ReactNode } from "react";
import { Bar } from "../../components/bar";
import { NavLink } from "../../components/nav-link";
import { shopTabs } from "../../content/words";
import { ShopTransitions } from "../../studio/transitions";

export default function Shop({ children }: { children: ReactNode }) {
  return (
    <div className="page">
      <Bar title="Shop" />
      <nav className="shop-tabs" aria-label="Kinds">
        {shopTabs.map((tab) => (
          <NavLink key={tab} href={`/shop/${tab}`}>
            {tab}
          </NavLink>
        ))}
      </nav>
      <ShopTransitions>{children}</ShopTransitions>
    </div>
  );
}
