import { everyElement, unshadowed } from "../dom/element.js";
import { styleOf } from "../dom/measure.js";
import { pinStyle, setAttribute, type Ghost } from "./ghost.js";

/** What a rule for an id is likely to give. */
const LOOK =
  "display position inset z-index box-sizing width height margin padding border border-radius " +
  "flex flex-flow grid gap place-items place-content overflow background box-shadow " +
  "color font text-align";

const readLook = (element: Element): [string, string][] => {
  const style = styleOf(element);
  return LOOK.split(" ").map((name) => [name, style.getPropertyValue(name)]);
};

/** Takes from a ghost the ids that live elements have too, so that labels and look-ups find those. */
export function yieldIds(ghost: Ghost): void {
  const { root } = ghost;
  const tree = unshadowed(root).getRootNode() as Document | ShadowRoot;
  const isInTheWay = (element: Element): boolean => {
    const { id } = unshadowed(element);
    if (!id || tree.getElementById(id) !== element) return false;
    return tree.querySelectorAll(`#${CSS.escape(id)}`).length > 1;
  };
  const holders = everyElement(root).filter(isInTheWay);
  const styled = [...new Set(holders.flatMap(everyElement))];
  const before = styled.map(readLook);
  for (const holder of holders) setAttribute(ghost, holder, "id", null);
  const after = styled.map(readLook);
  styled.forEach((element, index) => {
    const lost = before[index]!.filter(([, value], at) => value !== after[index]![at]![1]);
    if (lost.length) pinStyle(ghost, element, Object.fromEntries(lost), "");
  });
}
