import type { Captured } from "./capture.js";
import { partFor } from "./parts.js";

/** The declarations that put a group where something stood. */
function standing({ placement, styles }: Captured): Record<string, string> {
  const { width, height, matrix } = placement;
  return { ...styles, width: `${width}px`, height: `${height}px`, transform: matrix.toString() };
}

export function placeGroup(captured: Captured): void {
  const { style } = partFor("group", captured.name);
  for (const [property, value] of Object.entries(standing(captured))) {
    style.setProperty(`--ssgoi-${property}`, value);
  }
}

/** Gives the tree the parts for one image of a name, with those around it that it lacks. */
export function addImage(kind: "old" | "new", { name, classes }: Captured): void {
  const [group, pair] = [partFor("group", name), partFor("image-pair", name)];
  if (!group.isConnected) partFor().appendChild(group).append(pair);
  pair.append(partFor(kind, name));
  for (const part of [group, pair, ...pair.children]) part.setAttribute("classes", classes);
}

/** Has a group move from where its old element stood. Returns the keyframes that this takes. */
export function pairGroup(old: Captured): string {
  const group = partFor("group", old.name);
  const animation = CSS.escape(`-ua-view-transition-group-anim-${old.name}`);
  group.toggleAttribute("paired", true);
  group.style.setProperty("--ssgoi-animation-name", animation);
  const start = standing(old);
  const declarations = ["transform", "width", "height", "backdrop-filter"].map(
    (property) => `${property}:${start[property]}`,
  );
  return `@keyframes ${animation}{0%{${declarations.join(";")}}}`;
}
