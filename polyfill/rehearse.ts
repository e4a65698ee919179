import { viewport } from "../src/dom/measure.js";
import type { View } from "../src/play/view.js";
import { alignFrame, createFrame } from "./overlay.js";
import { pictureScreen } from "./picture.js";
import { rereadSheets } from "./sheets.js";

/** Has a picture of the screen taken and laid out. It is gone again before anything is painted. */
export function rehearsePicture({ fixed }: View): void {
  rereadSheets();
  const picture = pictureScreen({ fixed });
  if (!picture) return;
  const root = document.documentElement;
  const frame = createFrame(root, { opacity: 0 });
  try {
    root.appendChild(frame).append(picture.element);
    alignFrame(frame, viewport());
    picture.start();
  } finally {
    frame.remove();
  }
}
