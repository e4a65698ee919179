import { findDeclared } from "../../src/dom/names/read-name.js";
import { scripted } from "../../src/dom/names/sheet-texts.js";
import { translateCss, translateProperties } from "../../src/dom/names/translate-css.js";
import { wrapGetter, wrapMethod, wrapSetter } from "./wrap.js";

// A browser that does not know the API's CSS drops it from whatever a script hands over, and keeps
// no text to read it from. So it is translated on the way in.

const PROPERTIES = { viewTransitionName: "name", viewTransitionClass: "class" };

/** Sets the custom properties that stand for those which some declarations name. */
function keepDeclared(style: CSSStyleDeclaration, declarations: string | null): void {
  for (const name of Object.values(PROPERTIES)) {
    const value = findDeclared(declarations, name);
    if (value) style.setProperty(`--ssgoi-${name}`, value);
  }
}

function keepInlineStyles(): void {
  const declaration = CSSStyleDeclaration.prototype;
  for (const method of ["setProperty", "removeProperty", "getPropertyValue"] as const) {
    wrapMethod(declaration, method, (call, _style, [name, ...rest]) =>
      call(translateProperties(String(name)), ...rest),
    );
  }
  wrapSetter(declaration, "cssText", (style, text) => keepDeclared(style, String(text)));
  for (const [property, name] of Object.entries(PROPERTIES)) {
    Object.defineProperty(declaration, property, {
      configurable: true,
      get(this: CSSStyleDeclaration) {
        return this.getPropertyValue(`--ssgoi-${name}`);
      },
      set(this: CSSStyleDeclaration, value: string) {
        this.setProperty(`--ssgoi-${name}`, value);
      },
    });
  }

  // The first change to an element's style rewrites the attribute, without what the server put there.
  const seen = new WeakSet<Element>();
  wrapGetter(HTMLElement.prototype, "style", (style, element) => {
    if (seen.has(element)) return style;
    seen.add(element);
    keepDeclared(style, element.getAttribute("style"));
    return style;
  });
}

function keepRules(): void {
  const sheet = CSSStyleSheet.prototype;
  wrapMethod(sheet, "insertRule", (insert, target, [text, index]) => {
    const translation = translateCss(String(text));
    if (!translation) return insert(text, index);
    // The browser would refuse the selector. An empty rule keeps the place.
    const isRefused = /^[^{]*:(:|active-)view-transition/.test(text);
    const at = insert(isRefused ? "a{}" : text, index);
    const kept = new Map(scripted.get(target));
    scripted.set(target, kept.set(target.cssRules[at] as CSSRule, translation));
    return at;
  });
  wrapMethod(sheet, "deleteRule", (remove, target, [index]) => {
    scripted.get(target)?.delete(target.cssRules[index] as CSSRule);
    remove(index);
  });
  for (const method of ["replace", "replaceSync"] as const) {
    wrapMethod(sheet, method, (replace, target, [text]) => {
      scripted.set(target, new Map([[target, translateCss(String(text))]]));
      return replace(text);
    });
  }
}

export function keepScriptedStyles(): void {
  keepInlineStyles();
  keepRules();
}
