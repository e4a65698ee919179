import { createRoot } from "react-dom/client";
import { transition } from "ssgoi-vt";
import { blur, bounce, fade, fly, mask, rotate, scale, slide } from "ssgoi-vt/transitions";

// One square for each element effect, for the manual's picture.

const effects = {
  fade: fade(),
  scale: scale(),
  blur: blur(),
  slide: slide({ distance: 40 }),
  fly: fly({ y: -30 }),
  rotate: rotate(),
  bounce: bounce(),
  mask: mask(),
};
const square = { position: "absolute", left: 135, top: 15, width: 40, height: 40, borderRadius: 6 };
const root = createRoot(document.getElementById("root"));

window.show = (shown) =>
  root.render(
    Object.entries(effects).map(([name, effect]) => (
      <div key={name} style={{ position: "relative", font: "16px/70px monospace", textIndent: 12 }}>
        {name}
        {shown && <div ref={transition(effect)} style={{ ...square, background: "#e4572e" }} />}
      </div>
    )),
  );
window.show(false);
