import Link from "next/link";

export default function Album() {
  return (
    <div className="flex gap-4 py-6">
      <Link
        id="to-photo"
        href="/album/photo"
        scroll={false}
        data-zoom-key="a"
        className="size-24 bg-sky-600"
      />
      <Link id="to-share" href="/album/share" scroll={false} className="size-24 bg-rose-600" />
    </div>
  );
}
