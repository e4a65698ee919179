import Link from "next/link";

export default function List() {
  return (
    <div id="list">
      <Link id="to-prefetched" href="/early/item" />
      <Link id="to-item" href="/early/item?other" prefetch={false} />
      <Link id="to-streamed" href="/early/streamed" prefetch={false} />
      <Link id="to-old" href="/early/old" prefetch={false} />
    </div>
  );
}
