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
