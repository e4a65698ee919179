"use client";

import { useWindowVirtualizer } from "@tanstack/react-virtual";
import Link from "next/link";

export default function List() {
  const rows = useWindowVirtualizer({ count: 1000, estimateSize: () => 80, scrollMargin: 56 });
  return (
    <div id="list" className="relative" style={{ height: rows.getTotalSize() }}>
      {rows.getVirtualItems().map(({ index, start }) => (
        <Link
          key={index}
          id={`row-${index}`}
          href="/item/1"
          className="absolute inset-x-0 top-0 flex h-20 items-center gap-4 border-b border-slate-300"
          style={{ transform: `translateY(${start - 56}px)` }}
        >
          <span
            className="size-12 rounded-full"
            style={{ background: `hsl(${index * 47} 65% 55%)` }}
          />
          Order number {index}
        </Link>
      ))}
    </div>
  );
}
