import type { ReactNode } from "react";
import type { SsgoiProps } from "../bindings/react/scope.js";
import { auditShape } from "../rules/audit.js";
import { Ssgoi as ClientSsgoi } from "./next.js";

/**
 * `Ssgoi` as a Server Component sees it. An uncalled effect cannot be sent to the browser, and
 * would take the whole layout down; here it becomes a logged error and an instant swap.
 */
export const Ssgoi = ({ config, children }: SsgoiProps): ReactNode => (
  <ClientSsgoi config={!config || typeof config === "function" ? config : auditShape(config)}>
    {children}
  </ClientSsgoi>
);
