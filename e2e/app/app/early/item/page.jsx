export const dynamic = "force-dynamic";

export default function Item() {
  return <article id="item" />;
}
