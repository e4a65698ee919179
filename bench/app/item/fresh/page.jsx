export { default } from "../page";

/** Each visit has to ask the server. */
export const dynamic = "force-dynamic";
