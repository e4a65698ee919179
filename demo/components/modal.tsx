"use client";

import {
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ReactNode,
} from "react";
import { createPortal } from "react-dom";
import { transition, type ElementTransition } from "ssgoi-vt";
import { dragToDismiss, type DismissOptions } from "ssgoi-vt/gestures";
import { fade } from "ssgoi-vt/transitions";
import { useSpring } from "../studio/settings";

interface Props extends DismissOptions {
  label: string;
  className: string;
  effect: ElementTransition;
  /** Called for a drag, a press on the backdrop, and Escape. */
  onClose: () => void;
  children: ReactNode;
}

/** Takes the app behind a modal out of reach, and returns what gives it back with its focus. */
function shutOutApp(modal: HTMLElement): () => void {
  const opener = document.activeElement as HTMLElement | null;
  const app = [...document.querySelectorAll<HTMLElement>("main, .tab-bar")];
  for (const part of app) part.inert = true;
  modal.focus({ preventScroll: true });
  return () => {
    for (const part of app) part.inert = false;
    opener?.focus({ preventScroll: true });
  };
}

function Layers({ label, className, effect, onClose, children, ...options }: Props) {
  const backdropId = useId();
  const modal = useRef<HTMLDivElement>(null);
  const onKey = useEffectEvent(({ key }: KeyboardEvent) => key === "Escape" && onClose());
  useLayoutEffect(() => shutOutApp(modal.current!), []);
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  const gesture = dragToDismiss(onClose, {
    ...options,
    backdrop: () => document.getElementById(backdropId),
  });
  const spring = useSpring();
  const animateModal = transition({ ...effect, gesture });
  return (
    <>
      <div
        className="backdrop"
        id={backdropId}
        ref={transition(fade({ spring }))}
        onClick={onClose}
      />
      <div
        className={className}
        role="dialog"
        aria-modal
        aria-label={label}
        tabIndex={-1}
        ref={(element) => animateModal((modal.current = element))}
      >
        {children}
      </div>
    </>
  );
}

const neverChanges = () => () => {};
const findPhone = () => document.querySelector(".phone");

/** A portal into the phone. On a desktop, a modal `<dialog>` would open over the whole window. */
export function Modal(props: Props) {
  const phone = useSyncExternalStore(neverChanges, findPhone, () => null);
  return phone && createPortal(<Layers {...props} />, phone);
}
