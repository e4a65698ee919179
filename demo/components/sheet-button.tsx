"use client";

import { useState, type ReactNode } from "react";
import { recede, sheet } from "ssgoi-vt/transitions";
import { useSpring } from "../studio/settings";
import { Modal } from "./modal";

const HALF = 0.55;

interface Props {
  label: string;
  title: string;
  /** What scrolls in the sheet. */
  children: ReactNode;
}

/** A button that opens a sheet with two detents. */
export function SheetButton({ label, title, children }: Props) {
  const [detent, setDetent] = useState<number>();
  const spring = useSpring();
  const close = (): void => setDetent(undefined);
  return (
    <>
      <button className="action" aria-haspopup="dialog" onClick={() => setDetent(HALF)}>
        {label}
      </button>
      {detent && (
        <Modal
          label={title}
          className="sheet"
          effect={{ ...sheet({ spring }), behind: recede() }}
          detents={[HALF, 1]}
          detent={detent}
          onDetent={setDetent}
          onClose={close}
        >
          <header>
            <button
              className="handle"
              aria-label="Full height"
              aria-pressed={detent === 1}
              onClick={() => setDetent(detent === 1 ? HALF : 1)}
            />
            <h2>{title}</h2>
            <button className="action" onClick={close}>
              Done
            </button>
          </header>
          <div className="sheet-body" tabIndex={0} role="region" aria-label={title}>
            {children}
          </div>
        </Modal>
      )}
    </>
  );
}
