// A browser without the API drops all CSS that mentions it. This reads a style sheet's text, and
// says the same with custom properties, attributes and elements.

/** The element that plays each pseudo-element, and the attribute on the root of a transition. */
export const PART = "ssgoi-part";
export const TYPES = "ssgoi-types";

/** Comments, strings, addresses and escapes, which hide the three marks that give CSS its shape. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?|url\([^)"']*|\\[^]|[{};]|$/gi;

const translateProperties = (text: string): string =>
  text.replace(
    /(?<![\w-])view-transition-(name|class)\b/gi,
    (_, name: string) => `--ssgoi-${name.toLowerCase()}`,
  );

export const translateSelector = (text: string): string =>
  text
    .replace(/:active-view-transition(?:-type\(([^()]*)\))?/g, (_, types?: string) =>
      types === undefined
        ? `[${TYPES}]`
        : `:is(${types
            .split(",")
            .map((type) => `[${TYPES}~="${type.trim()}"]`)
            .join()})`,
    )
    .replace(
      /::view-transition(?:-([a-z-]+)\(([^()]*)\))?/g,
      (_, kind: string = "", argument: string = "") => {
        const [name, ...classes] = argument.trim().split(".");
        const tests = [`[kind="${kind}"]`, ...classes.map((each) => `[classes~="${each}"]`)];
        if (name && name !== "*") tests.push(`[name="${name}"]`);
        // As specific as a type selector, unless it is for every name.
        return ` ${argument.trim() === "*" ? "" : PART}:where(${PART}${tests.join("")})`;
      },
    );

/** The rules of a style sheet that concern view transitions, translated. One pass, whatever the text. */
export function translateCss(css: string): string {
  if (!/view-transition/i.test(css)) return "";
  /** The open blocks. `whole` ones mention the API in their prelude, or lie in one that does. */
  const blocks = [{ prelude: "", body: "", whole: false }];
  const close = (): void => {
    const { prelude, body } = blocks.pop()!;
    // Layers are dropped, because the defaults that these rules have to beat are in none.
    const rule = prelude.trimStart();
    // A class may spell the property out, as Tailwind's do, so only an at-rule's is translated.
    const opening = rule.startsWith("@layer")
      ? "@media all"
      : translateSelector(rule.startsWith("@") ? translateProperties(prelude) : prelude);
    if (body) blocks.at(-1)!.body += `${opening}{${body}}`;
  };
  let text = "";
  let end = 0;
  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    const block = blocks.at(-1)!;
    text += css.slice(end, index);
    end = index + token.length;
    if (token === "{") {
      blocks.push({
        prelude: text,
        body: "",
        whole: block.whole || /(?<![\w.#-])view-transition|:active-view-t/.test(text),
      });
    } else if (/^[;}]?$/.test(token)) {
      const kept = block.whole || /^\s*view-transition-/i.test(text);
      if (kept && blocks.length > 1 && text.trim()) block.body += `${translateProperties(text)};`;
      if (token === "}" && blocks.length > 1) close();
    } else {
      if (!token.startsWith("/*")) text += token;
      continue;
    }
    text = "";
  }
  while (blocks.length > 1) close();
  return blocks[0]!.body;
}
