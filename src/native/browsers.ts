/** For the faults in a browser's own pictures, which no script can see. */
export const isFirefoxOrWebKit = (): boolean =>
  CSS.supports("(-moz-appearance:none) or (-webkit-backdrop-filter:none)");
