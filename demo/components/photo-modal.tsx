"use client";

import { useSsgoi } from "ssgoi-vt";
import { zoom } from "ssgoi-vt/transitions";
import { placeOf } from "../content/words";
import { useSpring } from "../studio/settings";
import { Modal } from "./modal";
import { Picture } from "./picture";

/** A photo over the live album. Each way to close it goes back, which removes it. */
export function PhotoModal({ id }: { id: number }) {
  const { back } = useSsgoi();
  const close = () => back("/album");
  const effect = zoom({ tile: id, spring: useSpring() });
  return (
    <Modal label={placeOf(id)} className="photo" effect={effect} onClose={close}>
      <Picture of={id} />
      <footer>
        <b>{placeOf(id)}</b>
        <button className="action" onClick={close}>
          Close
        </button>
      </footer>
    </Modal>
  );
}
