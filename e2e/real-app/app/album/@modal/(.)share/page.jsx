"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { useRouter } from "next/navigation";
import { transition } from "ssgoi-vt";
import { fade, sheet } from "ssgoi-vt/transitions";

export default function Share() {
  const router = useRouter();
  return (
    <Dialog.Root open onOpenChange={() => router.back()}>
      <Dialog.Portal>
        <Dialog.Overlay ref={transition(fade())} className="fixed inset-0 z-50 bg-black/50" />
        <Dialog.Content
          ref={transition(sheet())}
          className="fixed inset-x-0 bottom-0 z-50 h-80 bg-white p-6"
        >
          <Dialog.Title>Share this</Dialog.Title>
          <Dialog.Description>Anyone with the link can see it.</Dialog.Description>
          <Dialog.Close data-modal>Done</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
