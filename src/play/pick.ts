import type { Choice } from "../core/choose.js";
import type { Picker } from "../effects/effect.js";
import { unite } from "../motion/rect.js";
import { readTags, type Side } from "./plan.js";
import { whileSettled } from "./settle.js";

/** Lets an effect that stands for others pick one. Returns it, and the new page with its tags alone. */
export function pickEffect(
  asked: Choice,
  picker: Picker,
  old: Side,
  next: Side,
): { choice: Choice; next: Side } {
  const { effect, reversed } = picker({
    width: unite(old.view.box, next.view.box).width,
    tags: [
      [...old.tags, ...old.flyers],
      [...next.tags, ...next.flyers],
    ],
  });
  // Reduced motion makes a short fade of any effect, but not of an instant swap.
  if (asked.replaces && effect.plan) return { choice: asked, next };
  const { view } = next;
  const hasTags = next.tags.length > 0 || next.flyers.length > 0;
  return {
    choice: { ...asked, effect, reversed: reversed !== asked.reversed, isPicked: true },
    next: hasTags ? { ...next, ...whileSettled(view.pages, () => readTags(view, effect)) } : next,
  };
}
