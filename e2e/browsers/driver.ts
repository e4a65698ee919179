import type { Page } from "@playwright/test";
import type { Pixels } from "../support/pixels";

/** The little that the specs need of a browser tab, which both Playwright and WebDriver can give. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Evaluates an expression in the page, and awaits it. */
  evaluate(expression: string): Promise<unknown>;
  /** A real click of the mouse. */
  clickAt(x: number, y: number): Promise<unknown>;
  /** Moves the mouse to a point, or presses or lifts its button. */
  mouse(action: "move" | "down" | "up", x: number, y: number): Promise<unknown>;
  /** A real key, as in "Tab", "Enter", "Space" or "PageDown". */
  press(key: string): Promise<unknown>;
  screenshot(): Promise<Pixels>;
  /** Reads a part of the X screen that the window is on, at once. Chromium has none. */
  readScreen?(left: number, top: number, width: number, height: number): Pixels;
  /** False where screenshots leave the native pseudo-elements out. */
  seesNative: boolean;
  close(): Promise<unknown>;
  /** Present where Playwright is the driver. */
  page?: Page;
}

export const VIEWPORT = { width: 500, height: 700 };
