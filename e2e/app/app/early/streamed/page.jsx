export { default } from "../../[shell]/streamed/page";

export const dynamic = "force-dynamic";
