"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { useState } from "react";
import { transition } from "ssgoi-vt";
import { dragToDismiss } from "ssgoi-vt/gestures";
import { fade, sheet } from "ssgoi-vt/transitions";
import { Cards } from "../cards";

export default function RadixSheet() {
  const [isOpen, setIsOpen] = useState(false);
  const gesture = dragToDismiss(() => setIsOpen(false));
  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <Dialog.Trigger
        id="open-sheet"
        className="my-6 rounded-full bg-indigo-600 px-4 py-2 text-white"
      >
        Share
      </Dialog.Trigger>
      <Cards count={24} />
      <Dialog.Portal>
        <Dialog.Overlay ref={transition(fade())} className="fixed inset-0 z-50 bg-black/50" />
        <Dialog.Content
          id="sheet"
          ref={transition({ ...sheet(), gesture })}
          className="fixed bottom-0 left-1/2 z-50 h-80 w-96 -translate-x-1/2 space-y-3 rounded-t-2xl bg-white p-6 shadow-2xl"
        >
          <Dialog.Title className="text-xl font-bold">Share this</Dialog.Title>
          <Dialog.Description>Anyone with the link can see it.</Dialog.Description>
          <Dialog.Close id="close-sheet">Done</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
