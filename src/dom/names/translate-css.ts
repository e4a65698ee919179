// A browser without the API drops all CSS that mentions it. This reads a style sheet's text, and
// says the same with custom properties, attributes and elements.

/** The element that plays each pseudo-element, and the attribute on the root of a transition. */
export const PART = "ssgoi-part";
export const TYPES = "ssgoi-types";

/** In each selector for a part, so that the page's rules for `*`, which are not meant for it, lose. */
export const WEIGHT = ":not(#_)";

/** Comments, strings, addresses and escapes, which hide the three marks that give CSS its shape. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?|url\([^)"']*|\\[^]|[{};]|$/gi;

export const translateProperties = (text: string): string =>
  text.replace(
    /(?<![\w-])view-transition-(name|class)\b/gi,
    (_, name: string) => `--ssgoi-${name.toLowerCase()}`,
  );

/** For `:active-view-transition`, and for `:active-view-transition-type()` with its `types`. */
function activeSelector(types?: string): string {
  if (types === undefined) return `[${TYPES}]`;
  const tests = types.split(",").map((type) => `[${TYPES}~="${type.trim()}"]`);
  return `:is(${tests.join()})`;
}

/** For a pseudo-element such as `::view-transition-old(name.class)`, whose kind is `old`. */
function partSelector(kind = "", argument = ""): string {
  const [name, ...classes] = argument.trim().split(".");
  const tests = [`[kind="${kind}"]`, ...classes.map((each) => `[classes~="${each}"]`)];
  if (name && name !== "*") tests.push(`[name="${name}"]`);
  // It is as specific as a type selector, unless it is for every name.
  const type = argument.trim() === "*" ? "" : PART;
  return ` ${type}${WEIGHT}:where(${PART}${tests.join("")})`;
}

const translateSelector = (text: string): string =>
  text
    .replace(/:active-view-transition(?:-type\(([^()]*)\))?/g, (_, types?: string) =>
      activeSelector(types),
    )
    .replace(
      /::view-transition(?:-([a-z-]+)\(([^()]*)\))?/g,
      (_, kind?: string, argument?: string) => partSelector(kind, argument),
    );

/** A pair of braces that is being read, or else the sheet itself, which has no parent. */
interface Block {
  parent?: Block;
  prelude: string;
  /** The translation of what has been read of it. */
  body: string;
  /** Its prelude, or that of a block around it, mentions the API, so every declaration counts. */
  keepsAll: boolean;
}

function translatePrelude(prelude: string): string {
  const rule = prelude.trimStart();
  // Layers are dropped, because the defaults that these rules have to beat are in none.
  if (rule.startsWith("@layer")) return "@media all";
  // A class may spell the property out, as Tailwind's do, so only an at-rule's is translated.
  return translateSelector(rule.startsWith("@") ? translateProperties(prelude) : prelude);
}

function openBlock(parent: Block, prelude: string): Block {
  const keepsAll = parent.keepsAll || /(?<![\w.#-])view-transition|:active-view-t/.test(prelude);
  return { parent, prelude, body: "", keepsAll };
}

function addDeclaration(block: Block, text: string): void {
  if (!block.parent || !text.trim()) return;
  if (block.keepsAll || /^\s*view-transition-/i.test(text)) {
    // A custom property would take these keywords itself.
    const plain = text.replace(
      /^(\s*view-transition-\w+\s*:\s*)(unset|initial)(?![\w-])/i,
      "$1none",
    );
    block.body += `${translateProperties(plain)};`;
  }
}

/** Returns the block in which reading goes on. A `}` that closes nothing is passed over. */
function closeBlock(block: Block): Block {
  const { parent, prelude, body } = block;
  if (!parent) return block;
  if (body) parent.body += `${translatePrelude(prelude)}{${body}}`;
  return parent;
}

/** The rules of a style sheet that concern view transitions, translated. One pass, whatever the text. */
export function translateCss(css: string): string {
  if (!/view-transition/i.test(css)) return "";
  let block: Block = { prelude: "", body: "", keepsAll: false };
  /** What has been read since the last mark. */
  let text = "";
  let position = 0;
  for (const match of css.matchAll(TOKEN)) {
    const [token] = match;
    text += css.slice(position, match.index);
    position = match.index + token.length;
    if (token === "{") {
      block = openBlock(block, text);
      text = "";
    } else if (token === ";" || token === "}" || token === "") {
      // The empty token is the end of the sheet.
      addDeclaration(block, text);
      if (token === "}") block = closeBlock(block);
      text = "";
    } else if (!token.startsWith("/*")) {
      text += token;
    }
  }
  while (block.parent) block = closeBlock(block);
  return block.body;
}
