"use client";

import { useId } from "react";
import { transition } from "ssgoi-vt";
import { dragToDismiss } from "ssgoi-vt/gestures";
import { sheet } from "ssgoi-vt/transitions";
import { Prose } from "./prose";

/** A bottom sheet on a dialog that stays mounted, and is only opened and closed. */
export function PackingTips() {
  const id = useId();
  const dialog = () => document.getElementById(id) as HTMLDialogElement;
  const ref = transition({ ...sheet(), gesture: dragToDismiss(() => dialog().close()) });
  return (
    <>
      <button className="tips-button" onClick={() => dialog().showModal()}>
        Tips
      </button>
      <dialog id={id} className="tips" aria-label="Packing tips" ref={ref}>
        <form className="prose" method="dialog">
          <h1>Packing tips</h1>
          <Prose seed={2} length={1} />
          <button className="button">Done</button>
        </form>
      </dialog>
    </>
  );
}
