import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { transition } from "ssgoi-vt";
import { dragToDismiss } from "ssgoi-vt/gestures";
import { recede, sheet } from "ssgoi-vt/transitions";
import { HalfSheet } from "docs:modals/half-sheet.tsx";
import { addStyle } from "./scenes";

// A white page with a blue fixed bar, under a red sheet of 600 px. `app.set` says what is open.

addStyle(`
  * { scrollbar-width: none; outline: 0 }
  html { overscroll-behavior: none }
  main { height: 3000px }
  nav { position: fixed; inset: auto 0 500px; height: 50px; background: #00f }
  .overlay { position: fixed; inset: 0; background: rgb(0 0 0 / 0.5) }
  .sheet { position: fixed; inset: auto 0 0; width: 100%; max-width: none; height: var(--height, 600px); margin: 0; padding: 0; border: 0; background: #f00 }
  .sheet::backdrop { background: none }
  .upper { height: 300px; background: #0f0 }
  #scroller { height: 400px; margin-top: 60px; overflow: auto; overscroll-behavior: contain }
  button { display: block; height: 40px; opacity: 0 }`);

const app = (window.app = { rests: [], dismissals: 0 });

const Contents = () => (
  <>
    <button id="first" />
    <div id="scroller">
      <div style={{ height: 3000 }} />
    </div>
    <button id="last" />
  </>
);

function Dialog({ className = "", children, onClose, ...options }) {
  const dialog = useRef();
  useLayoutEffect(() => {
    const element = dialog.current;
    element.showModal();
    return () => element.close();
  }, []);
  const gesture = dragToDismiss(onClose, options);
  const animate = transition({ ...sheet(), behind: recede(), gesture });
  return (
    <dialog className={`sheet ${className}`} ref={(element) => animate((dialog.current = element))}>
      {children}
    </dialog>
  );
}

/** A panel in a dialog that has no box of its own. */
function Panel() {
  const open = (dialog) => void (dialog && !dialog.open && dialog.showModal());
  return (
    <dialog ref={open} style={{ padding: 0, border: 0 }}>
      <div className="sheet" ref={transition({ ...sheet(), behind: recede() })} />
    </dialog>
  );
}

function App() {
  const [{ kind, upper, ...options }, setState] = useState({});
  useEffect(() => {
    app.set = (changes) => flushSync(() => setState((state) => ({ ...state, ...changes })));
  }, []);
  const close = () => {
    app.dismissals++;
    if (app.onDismiss) return app.onDismiss();
    if (!app.refuses) app.set({ kind: undefined });
  };
  const onDetent = (share) => app.rests.push(share);
  return (
    <main>
      <nav />
      {kind === "portal" && (
        <HalfSheet onClose={close}>
          <Contents />
        </HalfSheet>
      )}
      {kind === "dialog" && (
        <Dialog detents={[0.4, 1]} onClose={close} onDetent={onDetent} {...options}>
          <Contents />
        </Dialog>
      )}
      {kind === "panel" && <Panel />}
      {upper && <Dialog className="upper" onClose={() => app.set({ upper: false })} />}
    </main>
  );
}

createRoot(document.getElementById("root")).render(<App />);
