import { redirect } from "next/navigation";

export const dynamic = "force-dynamic";

export default function Moved() {
  redirect("/early/item?other");
}
