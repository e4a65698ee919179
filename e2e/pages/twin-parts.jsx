import { Activity, useEffect, useLayoutEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { fade, fly, sheet } from "ssgoi-vt/transitions";
import { count, file, note, reflow, transition } from "./twin-kit";

// The parts that the twin app's pages are drawn from. A script presses what has a `data-name`.

export const CSS = `body{margin:0}main{display:flow-root;min-height:900px;background:#fed;padding-left:60px}
  .part{display:flex;gap:4px;min-height:44px;align-items:start}input{width:90px}
  ul{margin:0;padding:0;display:flex;list-style:none}li{width:40px}
  .spinner{width:20px;height:20px;background:#00f;animation:spin 1s linear infinite}
  .rises{animation:rise 1ms}@keyframes spin{to{rotate:1turn}}@keyframes rise{0%{opacity:.5}}
  .sheet{position:fixed;inset:auto 0 0;height:80px;background:#0a0}
  dialog{height:100px;overflow:auto}dialog img{display:block;margin-top:9000px}
  twin-card,twin-late{display:block;width:30px;height:30px;background:#a0a}`;

function defineCounted(name) {
  if (customElements.get(name)) return;
  class Counted extends HTMLElement {
    static observedAttributes = ["inert", "style"];
    constructor() {
      super();
      count("constructed", name);
      this.attachShadow({ mode: "open" }).innerHTML = "<b><slot></slot></b>";
    }
  }
  for (const call of ["connected", "disconnected", "attributeChanged"]) {
    Counted.prototype[`${call}Callback`] = () => count(call, name);
  }
  customElements.define(name, Counted);
}
defineCounted("twin-card");
export const defineLate = () => defineCounted("twin-late");
window.count = count;

/** Counts how often a component mounts. */
export function useMounts(name) {
  useLayoutEffect(() => count("mount", name), [name]);
}

/** Something that a button adds and removes. */
function Toggled({ name, children }) {
  const [isOn, setOn] = useState(true);
  useMounts(name);
  return (
    <>
      <button type="button" data-name={name} onClick={() => setOn(!isOn)}>
        {name}
      </button>
      {isOn && <div ref={transition(fade())}>{children}</div>}
    </>
  );
}

function Form() {
  const submit = (event) => {
    event.preventDefault();
    const form = event.currentTarget;
    const fields = [...new FormData(form, event.nativeEvent.submitter)];
    note("submit", JSON.stringify(fields), form.elements.length);
    fetch(file("form"), { method: "POST" });
  };
  return (
    <form className="part" onSubmit={submit}>
      <Toggled name="extra">
        <input name="extra" required />
      </Toggled>
      <input name="children" data-name="text" data-field defaultValue="some words" />
      <input name="style" data-name="password" data-field type="password" />
      <button data-name="send">send</button>
    </form>
  );
}

/** Each mount has files of its own, or their requests would depend on the browser's memory cache. */
function Embeds({ name }) {
  const [step] = useState(() => window.twin.step);
  const own = (start, end) => file(`${start}-${name}-${step}.${end}`);
  // React sets `src` twice, which asks for a broken image once or twice, as the timing has it.
  const breakOnce = (image) => void (image && (image.src ||= own("broken", "png")));
  return (
    <>
      <img ref={breakOnce} width={20} height={20} alt="" />
      <img src={own("image", "svg")} width={20} height={20} alt="" />
      <svg width={20} height={20}>
        <use href={`${own("icons", "svg")}#icon`} />
      </svg>
      <object data={own("object", "svg")} width={20} height={20} />
      <iframe src={own("frame", "html")} width={20} height={20} />
      <audio src={own("broken", "mp3")} preload="auto" />
    </>
  );
}

function Dialog() {
  const dialog = useRef(null);
  const animate = transition(fly({ y: 20 }));
  const ref = (element) => {
    dialog.current = element;
    animate?.(element);
  };
  useLayoutEffect(() => {
    const element = dialog.current;
    return () => element.close();
  }, []);
  return (
    <div className="part">
      <button data-name="open" onClick={() => dialog.current.showModal()}>
        open
      </button>
      <dialog ref={ref}>
        <button data-name="close" onClick={() => dialog.current.close()}>
          close
        </button>
        <Embeds name="dialog" />
        <twin-card />
        {[1, 2, 3].map((id) => (
          <img key={id} loading="lazy" src={file(`lazy-${id}.svg`)} width={20} height={20} />
        ))}
      </dialog>
    </div>
  );
}

function Sheet() {
  const [isShown, setShown] = useState(false);
  const content = (
    <div className="sheet" ref={transition(sheet())}>
      <twin-card />
      <input name="note" required />
    </div>
  );
  return (
    <div className="part">
      <button data-name="sheet" onClick={() => setShown(!isShown)}>
        sheet
      </button>
      {isShown && <i>shown</i>}
      <Activity mode={isShown ? "visible" : "hidden"}>{content}</Activity>
    </div>
  );
}

function Toast() {
  const [isShown, setShown] = useState(false);
  const toast = (
    <p id="toast" className="rises" style={{ position: "fixed", top: 0, right: 0 }}>
      Saved
    </p>
  );
  return (
    <div className="part">
      <button data-name="toast" onClick={() => setShown(!isShown)}>
        toast
      </button>
      {isShown && createPortal(<div ref={transition(fade())}>{toast}</div>, document.body)}
    </div>
  );
}

function List() {
  const [first, setFirst] = useState(0);
  return (
    <div className="part">
      <button data-name="shift" onClick={() => setFirst(first + 1)}>
        shift
      </button>
      <ul ref={reflow()}>
        {[first, first + 1, first + 2].map((id) => (
          <li key={id} ref={transition(fade())}>
            {id}
          </li>
        ))}
      </ul>
    </div>
  );
}

const HANDLERS = {
  __html: `<details open ontoggle="count('inline toggle')"><summary>more</summary></details>
    <b class="rises" onanimationend="count('inline animationend')">b</b>`,
};

/** An app that calls `history` and the like by itself. */
function Meddler({ page }) {
  useEffect(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("main{color:#333}");
    document.adoptedStyleSheets = [sheet];
  }, []);
  const address = (query) => `${location.pathname}?${query}`;
  return (
    <div className="part">
      <button data-name="clear" onClick={() => history.replaceState(null, "", address("clear"))}>
        clear
      </button>
      <button
        data-name="query"
        onClick={() => history.pushState({ page }, "", address(history.length))}
      >
        query
      </button>
      <button data-name="normalize" onClick={() => document.body.normalize()}>
        normalize
      </button>
    </div>
  );
}

const part = (content) => () => <div className="part">{content}</div>;

export const PARTS = {
  form: Form,
  dialog: Dialog,
  sheet: Sheet,
  toast: Toast,
  list: List,
  meddler: Meddler,
  media: part(<Embeds name="page" />),
  leavingMedia: part(
    <Toggled name="media">
      <Embeds name="leaving" />
    </Toggled>,
  ),
  components: part(
    <>
      <twin-card>a</twin-card>
      <twin-late />
      <Toggled name="card">
        <twin-card>b</twin-card>
      </Toggled>
    </>,
  ),
  handlers: part(
    <Toggled name="handlers">
      <div dangerouslySetInnerHTML={HANDLERS} />
    </Toggled>,
  ),
  spinner: part(<div className="spinner" />),
  editor: part(<textarea data-name="editor" data-field defaultValue="a few more words" />),
};
