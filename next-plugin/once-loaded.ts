/**
 * Puts off the last change to a config until Next awaits it, as it does every config. By then the
 * plugins around `withSsgoi` have added their fields: each spreads `then` into its own result, which
 * becomes `this`. Next's check for a `webpack` hook that Turbopack ignores does not await, and so
 * sees the config without the change.
 */
export function onceLoaded<Config extends object>(
  config: Config,
  finish: (whole: Config) => Config,
): Config {
  return {
    ...config,
    then(this: Config, resolve: (finished: Config) => void) {
      const whole: Config & { then?: unknown } = { ...this };
      delete whole.then;
      resolve(finish(whole));
    },
  };
}
