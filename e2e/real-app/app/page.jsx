"use client";

import { Slider, Switch, TextField } from "@mui/material";
import * as Dialog from "@radix-ui/react-dialog";
import Link from "next/link";
import { toast } from "sonner";
import { Drawer } from "vaul";
import { Cards } from "./cards";

const BUTTON = "rounded-full bg-indigo-600 px-4 py-2 text-white shadow";

function RadixDialog() {
  return (
    <Dialog.Root>
      <Dialog.Trigger id="radix-dialog" className={BUTTON}>
        Share
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 bg-black/50 data-[state=open]:animate-in" />
        <Dialog.Content className="fixed top-1/2 left-1/2 z-50 w-80 -translate-1/2 space-y-3 rounded-xl bg-white p-6 shadow-2xl data-[state=open]:animate-in">
          <Dialog.Title className="text-xl font-bold">Share this</Dialog.Title>
          <Dialog.Description>Anyone with the link can see it.</Dialog.Description>
          <Link id="radix-dialog-link" href="/item/1" className="block underline">
            Read more
          </Link>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function VaulDrawer() {
  return (
    <Drawer.Root shouldScaleBackground>
      <Drawer.Trigger id="vaul" className={BUTTON}>
        Filter
      </Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay className="fixed inset-0 z-50 bg-black/40" />
        <Drawer.Content className="fixed inset-x-0 bottom-0 z-50 h-72 space-y-3 rounded-t-2xl bg-white p-6">
          <Drawer.Title className="text-xl font-bold">Filters</Drawer.Title>
          <Drawer.Description>Choose what to see.</Drawer.Description>
          <Link id="vaul-link" href="/item/1" className="block underline">
            Show results
          </Link>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  );
}

export default function Home() {
  return (
    <div id="home" className="space-y-6 py-6">
      <h1 className="text-[44px] font-extrabold tracking-tight">
        Things that we think you will like
      </h1>
      <div className="flex flex-wrap gap-2">
        <RadixDialog />
        <VaulDrawer />
        <button id="toast" className={BUTTON} onClick={() => toast("Saved to your list")}>
          Save
        </button>
        <Link id="toast-link" href="/item/ordered" className={BUTTON}>
          Order
        </Link>
      </div>
      <Slider defaultValue={60} />
      <TextField label="Search" defaultValue="Lamps" />
      <Switch defaultChecked />
      <Cards count={24} />
    </div>
  );
}
