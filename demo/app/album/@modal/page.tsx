// A link to the album closes the modal too.
export { default } from "./default";
