// All that the classic script defines as `ssgoi`, for a site with no bundler.
export { startSsgoi } from "./start.js";
export * from "../../view-transitions.js";
