export { default } from "../../[shell]/streamed/loading";
