"use client";

import { Button, Drawer, List, ListItemButton, Menu, MenuItem } from "@mui/material";
import * as Dropdown from "@radix-ui/react-dropdown-menu";
import Link from "next/link";
import { useState } from "react";

// These belong to the layout, which outlives the page change. They close as their link is followed.

export function RadixMenu() {
  return (
    <Dropdown.Root>
      <Dropdown.Trigger id="radix-menu">Account</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className="z-50 w-48 rounded-lg bg-white p-1 shadow-xl ring ring-slate-300 data-[state=closed]:animate-out data-[state=open]:animate-in">
          <Dropdown.Item className="p-2">Settings</Dropdown.Item>
          <Dropdown.Item asChild>
            <Link id="radix-menu-link" href="/item/1" className="block p-2">
              Orders
            </Link>
          </Dropdown.Item>
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

export function MuiMenu() {
  const [anchor, setAnchor] = useState(null);
  const close = () => setAnchor(null);
  return (
    <>
      <Button id="mui-menu" onClick={(event) => setAnchor(event.currentTarget)}>
        Sort
      </Button>
      <Menu anchorEl={anchor} open={!!anchor} onClose={close}>
        <MenuItem>Newest</MenuItem>
        <MenuItem id="mui-menu-link" component={Link} href="/item/1" onClick={close}>
          Cheapest
        </MenuItem>
      </Menu>
    </>
  );
}

export function MuiDrawer() {
  const [isOpen, setIsOpen] = useState(false);
  const close = () => setIsOpen(false);
  return (
    <>
      <Button id="mui-drawer" onClick={() => setIsOpen(true)}>
        More
      </Button>
      <Drawer open={isOpen} onClose={close}>
        <List sx={{ width: 240 }}>
          <ListItemButton id="mui-drawer-link" component={Link} href="/item/1" onClick={close}>
            Offers
          </ListItemButton>
        </List>
      </Drawer>
    </>
  );
}
