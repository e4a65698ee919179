"use client";

import { useRouter } from "next/navigation";
import { useLayoutEffect, useRef } from "react";
import { transition } from "ssgoi-vt";
import { dragToDismiss } from "ssgoi-vt/gestures";
import { zoom } from "ssgoi-vt/transitions";
import { placeOf } from "../content/words";
import { Picture } from "./picture";

/** A photo over the live album. Its button, Escape and a drag all go back, which removes it. */
export function PhotoModal({ id }: { id: number }) {
  const router = useRouter();
  const goBack = (): void => router.back();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  const animate = transition({ ...zoom({ tile: id }), gesture: dragToDismiss(goBack) });
  return (
    <dialog
      className="photo"
      aria-label={placeOf(id)}
      ref={(element) => animate((dialog.current = element))}
      onClose={() => dialog.current?.open === false && goBack()}
    >
      <Picture of={id} />
      <form method="dialog">
        <b>{placeOf(id)}</b>
        <button>Close</button>
      </form>
    </dialog>
  );
}
