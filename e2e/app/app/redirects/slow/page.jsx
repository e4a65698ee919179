import { setTimeout } from "node:timers/promises";

export const dynamic = "force-dynamic";

export default async function Slow() {
  await setTimeout(400);
  return <article id="slow" />;
}
