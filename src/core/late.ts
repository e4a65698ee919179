// What a first paint does not need. It is one chunk, fetched as the first scope mounts.
export { polyfillEngine } from "../../polyfill/engine.js";
export { divert } from "./divert.js";
export { routeInput } from "./input.js";
export { interrupt } from "./interrupt.js";
export { planFlights, readFlyers } from "./flyers.js";
export { lendPictures } from "./stand-in.js";
export { watchSheetTexts } from "../../polyfill/sheet-texts.js";
