// A ghost still counts for `li + li`, `:first-child` and `:last-child`, which is how Tailwind's
// `space-y` and `divide-y` find the rows. Between two rows that stay, it changes nothing.
import { unshadowed } from "../../dom/element.js";
import { styleOf } from "../../dom/measure.js";
import { ghosts, keepStyle, restoreLooks, type Ghost } from "../ghost.js";

/** With one row left there is no such place, so that row is given the margins that it will have. */
function keepMargins(row: Element, around: Ghost[]): void {
  for (const { root } of around) unshadowed(root).remove();
  const { marginTop, marginRight, marginBottom, marginLeft } = styleOf(row);
  unshadowed(row).after(...around.map(({ root }) => root));
  for (const ghost of around)
    keepStyle(ghost, row, { marginTop, marginRight, marginBottom, marginLeft });
}

/** The ghosts that stand in a row from one child on, and the child after them. */
function readRun(start: Element | null, step: "nextElementSibling" | "previousElementSibling") {
  const run: Ghost[] = [];
  let row = start;
  for (; row && ghosts.has(row); row = row[step]) run.push(ghosts.get(row)!);
  return { run, row };
}

/** Moves the ghosts at either end of a list, which are out of its flow, away from there. */
export function tuckGhosts(container: Element): void {
  const start = readRun(container.firstElementChild, "nextElementSibling");
  const end = readRun(container.lastElementChild, "previousElementSibling");
  const outer = [...start.run, ...end.run].filter(({ root }) => !root.hasAttribute("popover"));
  if (!start.row || !outer.length) return;
  const roots = outer.map(({ root }) => root);
  if (start.row === end.row) keepMargins(start.row, outer);
  else unshadowed(start.row).after(...roots);
  restoreLooks(new Set(roots));
}
