export { default } from "../../../sized/[variant]/[name]/page";
