"use client";

import { useRouter } from "next/navigation";
// The test writes this file from the manual.
import { Lightbox } from "../../../lightbox";

export default function Photo() {
  const router = useRouter();
  return (
    <Lightbox id="a" onClose={() => router.back()}>
      <button data-modal className="block size-72 bg-sky-600" onClick={() => router.back()} />
    </Lightbox>
  );
}
