import { Ssgoi } from "ssgoi-vt/next";
import { transitions } from "./ours";

export { Link, Page } from "./none";
export { Picture } from "./ours";

export const Shell = ({ children }) => (
  <Ssgoi config={{ transitions: transitions.slice(1) }}>{children}</Ssgoi>
);
