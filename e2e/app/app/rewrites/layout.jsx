export { default } from "../loading-above/(scope)/layout";
