import { early } from "ssgoi-vt/features";
import { Ssgoi } from "ssgoi-vt/next";
import { transitions } from "./ours";

export { Link, Page } from "./none";
export { Picture } from "./ours";

export const Shell = ({ children }) => (
  <Ssgoi config={{ transitions, features: [early()] }}>{children}</Ssgoi>
);
