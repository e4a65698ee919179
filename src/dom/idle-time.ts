/** In ms. Where a browser cannot tell when it is idle, it is given a rest between two slices. */
const SLICE = 8;
const REST = 50;

let deadline = 0;

export async function idleTime(): Promise<void> {
  await new Promise((resolve) =>
    "requestIdleCallback" in globalThis ? requestIdleCallback(resolve) : setTimeout(resolve, REST),
  );
  deadline = performance.now() + SLICE;
}

/** Long work is a generator, which yields wherever it may pause. This does it in slices. */
export async function runWhenIdle(work: Generator<unknown>): Promise<void> {
  while (!work.next().done) if (performance.now() > deadline) await idleTime();
}

/** Does such work at once. */
export const runNow = (work: Generator<unknown>): void => void [...work];
