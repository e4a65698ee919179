import { ViewTransitions } from "next-view-transitions";
import { DrillStyle } from "./drill-style";

export { Link } from "next-view-transitions";
export { Page, Picture } from "./none";

export const Shell = ({ children }) => (
  <ViewTransitions>
    <DrillStyle old="root" next="root" />
    {children}
  </ViewTransitions>
);
