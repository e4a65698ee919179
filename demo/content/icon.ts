/** The sizes that browsers ask of an app before they offer to install it. */
export const ICON_SIZES = [192, 512];

export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <rect width="32" height="32" rx="7" fill="#e4572e"/><path d="M4 24l8-13 5 7 3-4 8 10z" fill="#fff"/>
</svg>`;
