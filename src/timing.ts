export interface Resolvers {
  promise: Promise<void>;
  resolve: (value: void | Promise<void>) => void;
  reject: (reason: unknown) => void;
}

/** `Promise.withResolvers`, which Safari lacks before 17.4. */
export function withResolvers(): Resolvers {
  const resolvers = {} as Resolvers;
  resolvers.promise = new Promise((resolve, reject) => {
    resolvers.resolve = resolve;
    resolvers.reject = reject;
  });
  return resolvers;
}

/** A router that has not committed after this much free time, in ms, is waiting for the network. */
export const PROMPT_COMMIT = 60;
const SLICE = 20;

/** A timer that runs in slices, so that one long task does not use it up. Returns what stops it. */
export function afterFreeTime(ms: number, call: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (rest: number): void => {
    timer = setTimeout(() => (rest > SLICE ? wait(rest - SLICE) : call()), SLICE);
  };
  wait(ms);
  return () => clearTimeout(timer);
}
