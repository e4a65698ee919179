// @wide @chromium
import fc from "fast-check";
import { checkScripts, playSequence } from "../support/api-scripts";
import { expect, test } from "../support/test";

// Chromium is the reference. WebKitGTK calls a skipped update before it rejects `ready`, and
// Firefox does not restyle when `types` changes.
test(
  "the browser's own API leaves the traces that the polyfill is held to",
  { tag: "@once" },
  ({ tab, open }) => checkScripts(tab, open),
);

test(
  "random sequences leave the same trace as the browser's own API",
  { tag: "@once" },
  async ({ tab, pages }) => {
    const call = fc.record({
      fails: fc.boolean(),
      slow: fc.boolean(),
      twice: fc.boolean(),
      skips: fc.boolean(),
      until: fc.constantFrom("now", "updating", "ready"),
    });
    const traceOf = async (query, calls) => {
      await tab.driver.goto(`${pages}/unkeyed/api${query}`);
      expect(await tab.run(() => "ssgoi" in document.startViewTransition)).toBe(!!query);
      return tab.run(playSequence, calls);
    };
    await fc.assert(
      fc.asyncProperty(fc.array(call, { minLength: 1, maxLength: 4 }), async (calls) => {
        expect(await traceOf("?bare", calls)).toEqual(await traceOf("", calls));
      }),
      { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 25) },
    );
  },
);
