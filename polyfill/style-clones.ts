import { copyStyles } from "../src/dom/dead/clone.js";
import { copyTree } from "./copy-tree.js";
import type { Draft } from "./draft.js";
import { forceStyle } from "./force-style.js";
import { keysIn } from "./selector-keys.js";
import { copySheets, type CopiedSheet } from "./sheets.js";

/** What the copy of a rule has lost comes from the computed styles. */
function restoreLostStyles({ copies }: Draft, container: ParentNode, sheets: CopiedSheet[]): void {
  const lost = sheets.flatMap((sheet) => sheet.lost);
  if (!lost.length) return;
  // `:is()` passes over what it cannot parse, where a plain list would throw.
  const clones = new Set(
    container.querySelectorAll(`:is(${lost.map(({ selector }) => selector).join()})`),
  );
  const properties = new Set(lost.flatMap((each) => each.properties));
  for (const { live, clone } of copies.values())
    if (clones.has(clone)) copyStyles(live, clone, properties);
}

/**
 * Adds the sprites and gradients that clones refer to. They are often defined far from their use.
 * Says whether there were any.
 */
function copySvgDefinitions(container: ParentNode, draft: Draft): boolean {
  const definitions = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  forceStyle(definitions, "position:absolute;width:0;height:0");
  for (const id of draft.references) {
    const target = document.getElementById(id);
    if (target instanceof SVGElement && !draft.copies.has(target)) {
      container.append(definitions);
      definitions.append(copyTree(target, draft).clone);
    }
  }
  return !!definitions.parentNode;
}

/** The style sheets of a picture. */
export interface CloneStyles {
  /** WebKit is late to apply sheets that are adopted off the document, so this waits for that. */
  adopt(): void;
  /** Whether the page's effects have changed a rule since. It looks only once. */
  wasEdited(): boolean;
}

/** Gives the clones in a container all that their rules need. */
export function styleClones(container: ParentNode, draft: Draft): CloneStyles {
  const { shadows } = draft;
  const readKeys = (): Set<string> => keysIn([...new Set([container, ...shadows.keys()])]);
  let keys = readKeys();
  const copyAll = () =>
    [...shadows].map(([shadow, live]) => ({ shadow, ...copySheets(live, keys) }));
  let sheets = copyAll();

  const own = sheets.find(({ shadow }) => shadow === container)?.copied ?? [];
  for (const id of own.flatMap(({ references }) => references)) draft.references.add(id);
  if (copySvgDefinitions(container, draft)) {
    keys = readKeys();
    sheets = copyAll();
  }
  restoreLostStyles(draft, container, own);

  let hasLooked = false;
  return {
    adopt() {
      for (const { shadow, copied } of sheets)
        shadow.adoptedStyleSheets = copied.map(({ sheet }) => sheet);
    },
    wasEdited() {
      const isFirstLook = !hasLooked;
      hasLooked = true;
      return isFirstLook && copyAll().some(({ needed }, index) => needed !== sheets[index]?.needed);
    },
  };
}
