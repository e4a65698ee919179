import { tabs } from "../content/tabs";
import { Icon } from "./icon";
import { NavLink } from "./nav-link";

/** Plain links to the roots. `tabStacks()` has each open at the page where its tab was left. */
export const TabBar = () => (
  <nav className="tab-bar" aria-label="Sections">
    {tabs.map(({ icon, title, path, sections }) => (
      <NavLink key={path} href={path} sections={sections}>
        <Icon name={icon} />
        {title}
      </NavLink>
    ))}
  </nav>
);
