import { startTransition, useEffect, useState } from "react";
import type { Router } from "../../navigation/router.js";

/**
 * Makes a router's way of navigating tell when it is over. A state that is set in the same
 * transition is committed with the new page, or at once if the router has refused.
 */
export function useNavigationEnd(
  navigate: (path: string, replace: boolean) => unknown,
): Router["navigate"] {
  const [latest, setLatest] = useState<{ onCommit: () => void }>();
  useEffect(() => latest?.onCommit(), [latest]);
  return (path, replace) =>
    new Promise((resolve) =>
      startTransition(() => {
        const result = navigate(path, replace);
        setLatest({ onCommit: () => resolve(result) });
      }),
    );
}
