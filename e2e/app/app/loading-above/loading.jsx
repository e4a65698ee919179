export { default } from "../sized/fallback";
