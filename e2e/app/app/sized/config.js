import { drill } from "ssgoi-vt/view-transitions";
import { onEnd, onStart } from "../client";

export const config = {
  onStart,
  onEnd,
  defaultTransition: drill({ spring: { stiffness: 3000, damping: 110 } }),
};
