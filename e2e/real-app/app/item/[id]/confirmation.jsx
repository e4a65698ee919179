"use client";

import { useEffect } from "react";
import { toast } from "sonner";

/** Opens a toast while its page is still coming in. */
export function Confirmation() {
  useEffect(() => {
    const timer = setTimeout(toast.success, 150, "Your order is on its way");
    return () => clearTimeout(timer);
  }, []);
}
