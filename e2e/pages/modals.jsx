import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { transition } from "ssgoi-vt";
import { dragToDismiss } from "ssgoi-vt/gestures";
import { sheet, zoom } from "ssgoi-vt/transitions";
import { BottomSheet } from "docs:modals/bottom-sheet.tsx";
import { Lightbox } from "docs:modals/lightbox.tsx";
import { addStyle, offerScenes } from "./scenes";

// A modal is red, its tile blue, and a backdrop turns the white page grey.

addStyle(`
  html { scrollbar-width: none }
  dialog, [popover] { padding: 0; border: 0; background: #f00 }
  dialog { width: 400px; height: 200px; border-radius: 20px }
  dialog:modal { margin-top: 100px }
  dialog:modal::backdrop { background: rgb(0 0 0 / 0.8) }
  [popover]:not(dialog) { inset: auto 0 0; width: 100%; height: 300px; margin: 0 }
  .sheet { position: fixed; inset: auto 0 0; height: 400px; background: #f00 }
  #tile { position: absolute; left: 40px; top: 500px; width: 100px; height: 100px; background: #00f }
  #scroller { height: 100px; overflow: auto; scrollbar-width: none }
  #inner { display: block; width: 200px; height: 60px }
`);

const app = (window.app = { dismissals: 0, clicks: 0, refuses: false, delay: undefined });

/** Whether a modal is open, and what asks for it to be closed. */
function useModal() {
  const [isOpen, setIsOpen] = useState(false);
  useEffect(() => {
    app.setIsOpen = (value) => flushSync(() => setIsOpen(value));
  });
  const close = () => {
    app.dismissals++;
    if (app.delay) return app.delay.then(() => setIsOpen(false));
    if (!app.refuses) setIsOpen(false);
  };
  return [isOpen, close];
}

const Contents = () => (
  <>
    <button id="inner" onClick={() => app.clicks++} />
    <div id="scroller">
      <div style={{ height: 500 }} />
    </div>
  </>
);

function Photo({ tile = 'a "key"' }) {
  const [isOpen, close] = useModal();
  return (
    <div style={{ height: 3000 }}>
      <button id="tile" data-zoom-key={'a "key"'} style={{ border: 0 }} />
      {isOpen && (
        <Lightbox id={tile} onClose={close}>
          <button id="inner" style={{ opacity: 0 }} />
        </Lightbox>
      )}
    </div>
  );
}

function Sheet() {
  const [isOpen, close] = useModal();
  return (
    <div style={{ height: 3000 }}>
      {isOpen && (
        <BottomSheet onClose={close}>
          <Contents />
        </BottomSheet>
      )}
    </div>
  );
}

/** A modal inside a parent that the test styles. */
function Nested({ parent, style, side, tile }) {
  const [isOpen, close] = useModal();
  const effect = tile ? zoom({ tile }) : sheet({ side });
  const ref = transition({ ...effect, gesture: dragToDismiss(close) });
  return (
    <>
      <div id="tile" data-zoom-key="tile" />
      <div style={{ position: "relative", transformOrigin: "0 0", ...parent }}>
        {isOpen && <div id="modal" ref={ref} style={{ background: "#f00", ...style }} />}
      </div>
    </>
  );
}

const Kept = () => (
  <>
    <button id="opener" popoverTarget="menu" />
    <div id="tile" data-zoom-key="tile" />
    <dialog id="kept" ref={transition(zoom({ tile: "tile" }))} />
    <div id="menu" popover="auto" ref={transition(sheet())} />
  </>
);

const Wrapped = ({ on }) =>
  on && (
    <div>
      <div className="sheet" ref={transition(sheet())} />
    </div>
  );

/** A dialog in a wrapper, which the app removes on hearing that the dialog has closed. */
function Framed({ isInner }) {
  const [isOpen, close] = useModal();
  const ref = transition(sheet());
  return (
    isOpen && (
      <div>
        <dialog id="framed" ref={isInner ? null : ref} onClose={close}>
          <p ref={isInner ? ref : null} />
        </dialog>
      </div>
    )
  );
}

const Mistaken = () => (
  <>
    <div ref={transition(zoom({}))} />
    <div ref={transition(sheet({ side: "under" }))} />
    <div ref={transition({ ...sheet(), gesture: dragToDismiss() })} />
    <div ref={transition({ ...sheet(), gesture: dragToDismiss })} />
  </>
);

offerScenes({ Photo, Sheet, Nested, Kept, Wrapped, Framed, Mistaken });
