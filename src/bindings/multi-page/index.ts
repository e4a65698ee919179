export { startSsgoi, type MultiPageOptions } from "./start.js";
