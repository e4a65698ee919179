import { ViewTransition } from "react";
import { DrillStyle } from "./drill-style";

export { Link } from "./none";

export const Shell = ({ children }) => (
  <>
    <DrillStyle old=".leaving" next=".entering" />
    {children}
  </>
);

export const Page = ({ children }) => (
  <ViewTransition enter="entering" exit="leaving" default="none">
    {children}
  </ViewTransition>
);

export const Picture = ({ id }) => (
  <ViewTransition name={`photo-${id}`} share="photo" default="none">
    <img alt="" src="/picture.svg" />
  </ViewTransition>
);
