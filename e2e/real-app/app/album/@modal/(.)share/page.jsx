"use client";

import * as Dialog from "@radix-ui/react-dialog";
import { useRouter } from "next/navigation";
import { transition } from "ssgoi-vt";
import { dragToDismiss } from "ssgoi-vt/gestures";
import { fade, recede, sheet } from "ssgoi-vt/transitions";

export default function Share() {
  const router = useRouter();
  const gesture = dragToDismiss(() => router.back(), {
    detents: [0.5, 1],
    backdrop: () => document.getElementById("overlay"),
  });
  return (
    <Dialog.Root open onOpenChange={() => router.back()}>
      <Dialog.Portal>
        <Dialog.Overlay
          id="overlay"
          ref={transition(fade())}
          className="fixed inset-0 z-50 bg-black/50"
        />
        <Dialog.Content
          id="sheet"
          ref={transition({ ...sheet(), behind: recede(), gesture })}
          className="fixed inset-x-0 bottom-0 z-50 h-[600px] bg-white p-6"
        >
          <Dialog.Title>Share this</Dialog.Title>
          <Dialog.Description>Anyone with the link can see it.</Dialog.Description>
          <Dialog.Close data-modal>Done</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
