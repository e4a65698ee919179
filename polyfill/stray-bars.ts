import { viewport } from "../src/dom/measure.js";
import { alignFrame, createFrame } from "./overlay.js";
import { takePicture } from "./picture.js";

/** Shows a picture of some bars where they are, above the overlay. Returns what takes it away. */
export function showStrayBars(bars: Element[], fixed: Element[], mount: Element): () => void {
  const screen = viewport();
  const picture = takePicture(bars, screen, { fixed });
  const frame = createFrame(mount, { width: `${screen.width}px`, height: `${screen.height}px` });
  if (picture) {
    mount.appendChild(frame).append(picture.element);
    alignFrame(frame, screen);
    picture.start();
  }
  return () => frame.remove();
}
