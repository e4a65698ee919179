// The ways in which the polyfill stands between a script and the browser.

type Method = (...args: never[]) => unknown;
type Arguments<T> = T extends (...args: infer A) => unknown ? A : never;
type Result<T> = T extends (...args: never[]) => infer R ? R : never;

/** Has `wrapper` answer for a method. It is given the browser's own, bound to the receiver. */
export function wrapMethod<T extends Record<K, Method>, K extends keyof T>(
  owner: T,
  name: K,
  wrapper: (call: (...args: unknown[]) => Result<T[K]>, self: T, args: Arguments<T[K]>) => unknown,
): void {
  owner[name] = new Proxy(owner[name], {
    apply(method, self: T, args: Arguments<T[K]>) {
      const call = (...given: unknown[]): Result<T[K]> =>
        Reflect.apply(method, self, given) as Result<T[K]>;
      return wrapper(call, self, args);
    },
  });
}

/** Passes each value that is read of a property through `map`. */
export function wrapGetter<T extends object, K extends keyof T>(
  owner: T,
  name: K,
  map: (value: T[K], self: T) => T[K],
): void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, {
    get(this: T) {
      return map(own?.get?.call(this) as T[K], this);
    },
  });
}

/** Calls `after` each time that a property has been set. */
export function wrapSetter<T extends object, K extends keyof T>(
  owner: T,
  name: K,
  after: (self: T, value: T[K]) => void,
): void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, {
    set(this: T, value: T[K]) {
      own?.set?.call(this, value);
      after(this, value);
    },
  });
}
