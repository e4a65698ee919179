// A new `<use href="/icons.svg#star">` makes the browser ask for the file again, and is blank until
// it has come. So each such file is read once, from the cache, and a clone is given its part of it.
import { everyElement } from "../element.js";
import { cloneDead, usesOtherFile } from "./clone.js";

interface Sprite {
  /** Ahead of each of its ids, which the page may have too. */
  prefix: string;
  content?: Document;
  read: Promise<void>;
}

const sprites = new Map<string, Sprite>();

const REFERENCE = /(^|url\(['"]?)#([^'")]+)/;

/** The rules of a file reach no part that is taken out of it. */
function inlineRules(content: Document): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    [...content.querySelectorAll("style")].map((each) => each.textContent).join(""),
  );
  for (const rule of [...sheet.cssRules].reverse()) {
    if (!(rule instanceof CSSStyleRule)) continue;
    for (const { style } of content.querySelectorAll<SVGElement>(rule.selectorText)) {
      style.cssText = rule.style.cssText + style.cssText;
    }
  }
}

async function read(address: string): Promise<Document> {
  const response = await fetch(address, { cache: "force-cache" });
  const content = new DOMParser().parseFromString(await response.text(), "image/svg+xml");
  inlineRules(content);
  return content;
}

function spriteOf(use: SVGUseElement): { sprite: Sprite; id: string } {
  const [address = "", id = ""] = new URL(use.href.baseVal, document.baseURI).href.split("#");
  const known = sprites.get(address);
  if (known) return { sprite: known, id };
  const sprite: Sprite = {
    prefix: `ssgoi-${sprites.size}-`,
    read: read(address).then(
      (content) => void (sprite.content = content),
      () => {},
    ),
  };
  sprites.set(address, sprite);
  return { sprite, id };
}

function cloneTree(source: Element): Element {
  const clone = cloneDead(source);
  for (const node of source.childNodes) {
    if (node instanceof Text) clone.append(node.data);
    else if (node instanceof SVGElement && !node.matches("script,style"))
      clone.append(cloneTree(node));
  }
  return clone;
}

/** A part of a file, with all that it refers to. */
function define({ content, prefix }: Sprite, id: string): Element {
  const definitions = document.createElementNS("http://www.w3.org/2000/svg", "defs");
  const ids = new Set([id]);
  for (const each of ids) {
    const source = content?.getElementById(each);
    if (!source) continue;
    for (const element of everyElement(definitions.appendChild(cloneTree(source)))) {
      if (element.id) element.id = prefix + element.id;
      for (const attribute of element.attributes) {
        const [, ahead, target] = REFERENCE.exec(attribute.value) ?? [];
        if (!target || !(ahead || attribute.localName === "href")) continue;
        ids.add(target);
        const value = attribute.value.replace(`#${target}`, () => `#${prefix}${target}`);
        if (attribute.name === "style") (element as SVGElement).style.cssText = value;
        else attribute.value = value;
      }
    }
  }
  return definitions;
}

/** Returns what gives the clone of a `<use>` its picture, once the clone has a parent. */
export function planSprite(live: SVGUseElement, clone: Element): () => void {
  const { sprite, id } = spriteOf(live);
  const fill = (): void => {
    if (clone.hasAttribute("href")) return;
    // It cannot be parsed here, as under Trusted Types. Better a request than no icon.
    if (!sprite.content) return clone.setAttribute("href", live.href.baseVal);
    clone.after(define(sprite, decodeURIComponent(id)));
    clone.setAttribute("href", `#${sprite.prefix}${id}`);
  };
  return () => (sprite.content ? fill() : void sprite.read.then(fill));
}

let isWatching = false;

/** Reads each file as soon as the browser has it, so that no first frame has to wait. */
export function watchSprites(): void {
  if (isWatching || !globalThis.PerformanceObserver?.supportedEntryTypes?.includes("resource"))
    return;
  isWatching = true;
  new PerformanceObserver((list) => {
    const loaded = new Set(list.getEntries().map(({ name }) => name.split("#")[0]));
    for (const use of document.querySelectorAll('use:not([href^="#"])')) {
      if (!usesOtherFile(use) || !URL.canParse?.(use.href.baseVal, document.baseURI)) continue;
      if (loaded.has(new URL(use.href.baseVal, document.baseURI).href.split("#")[0])) spriteOf(use);
    }
  }).observe({ type: "resource", buffered: true });
}
