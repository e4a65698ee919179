import { reject } from "../../errors.js";

/** Options of {@link dragToDismiss}. */
export interface DismissOptions {
  /** The shares of a sheet that show where it may rest, each over 0 and up to 1. It opens at the first. */
  detents?: readonly number[];
  /** One of those. The sheet opens there, and goes there each time that this changes. */
  detent?: number;
  /** Called when the sheet has come to rest at another detent. */
  onDetent?: (share: number) => void;
  /** Gives the app's own overlay, which then fades with the element as a `::backdrop` does. */
  backdrop?: () => Element | null | undefined;
}

const isShare = (value: unknown): boolean => typeof value === "number" && value > 0 && value <= 1;

export function checkOptions(options: DismissOptions): DismissOptions {
  const { detents, detent, onDetent, backdrop } = options;
  const areShares: boolean = Array.isArray(detents) && detents.length > 0 && detents.every(isShare);
  if (detents !== undefined && !areShares) {
    reject("dragToDismiss() detents", "an array of numbers over 0 and up to 1", detents);
  }
  if (detent !== undefined && !detents?.includes(detent)) {
    reject("dragToDismiss() detent", "one of its detents", detent);
  }
  for (const [name, value] of Object.entries({ onDetent, backdrop })) {
    if (value !== undefined && typeof value !== "function") {
      reject(`dragToDismiss() ${name}`, "a function", value);
    }
  }
  return options;
}
