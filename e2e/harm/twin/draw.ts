import fc from "fast-check";

const PARTS =
  "form dialog sheet toast list meddler media leavingMedia components handlers spinner editor";

const page = fc.record({
  parts: fc.shuffledSubarray(PARTS.split(" "), { maxLength: 6 }),
  isNamed: fc.boolean(),
});

/** An app for e2e/pages/twin.jsx. */
const app = fc.record({
  router: fc.constantFrom("null-state", "own-state", "react-router"),
  effect: fc.constantFrom("drill", "slide"),
  pages: fc.tuple(page, page, page),
  whiteSpace: fc.constantFrom("normal", "pre-wrap"),
  navigationApi: fc.constantFrom(true, true, false),
  nests: fc.boolean(),
  keepsPages: fc.boolean(),
  swipes: fc.boolean(),
  blocks: fc.boolean(),
  onLeave: fc.boolean(),
});

const ACTIONS = { link: 6, back: 4, forward: 1, press: 8, type: 3, define: 1, swipe: 1 };
const RARE = ["double", "right", "middle"];

/**
 * `pick` says which of the things on screen the action is for. `then` says what the next one finds:
 * an idle screen, a motion that is held near its end, or one that is running.
 */
const step = fc.record({
  action: fc.oneof(
    ...Object.entries(ACTIONS).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight })),
    { arbitrary: fc.constantFrom(...RARE), weight: 2 },
  ),
  pick: fc.nat(11),
  then: fc.constantFrom("idle", "held", "held", "running"),
});

/** An app, and a script of input for it. */
export const twinCase = fc.record({ app, steps: fc.array(step, { maxLength: 14, size: "max" }) });
