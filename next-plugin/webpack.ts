import { nextIsBefore } from "./next-version.js";
import { covers, type LoaderUse } from "./options.js";

interface WebpackConfig {
  module: { rules: unknown[] };
}

type Hook = (config: WebpackConfig, context: unknown) => WebpackConfig | Promise<WebpackConfig>;

/** Where Next's config holds webpack's. */
export interface WebpackFields {
  webpack?: Hook | null;
  experimental?: {
    webpackBuildWorker?: boolean;
    parallelServerCompiles?: boolean;
    parallelServerBuildTraces?: boolean;
  };
}

/** A hook that runs the user's, and then adds a rule for the loader. */
export function webpackHook({ webpack: theirs }: WebpackFields, use: LoaderUse): Hook {
  function addRule(config: WebpackConfig): WebpackConfig {
    const test = (file: string): boolean => covers(use.options, file);
    // A hook that returns nothing is Next's to report.
    config?.module.rules.push({ test, enforce: "pre", use: [use] });
    return config;
  }
  return function (this: unknown, given, context) {
    const result = theirs ? theirs.call(this, given, context) : given;
    // Next warns of an async hook, but builds with it.
    return result instanceof Promise ? result.then(addRule) : addRule(result);
  };
}

/**
 * The fields that keep the build worker on. Next turns it off for any `webpack` hook, and then
 * rejects `parallelServerCompiles`, `parallelServerBuildTraces` and the `compile` build mode.
 */
export function buildWorkerFields({ experimental }: WebpackFields): WebpackFields {
  if (experimental?.webpackBuildWorker !== undefined) return {};
  // Next prints each enumerable field under "Experiments (use with caution)", and this one only
  // restores its default. From 15.5 on, it reads the others too.
  // Where the build depends on it, it has to outlive a plugin that awaits the config and copies it.
  const required = experimental?.parallelServerCompiles || experimental?.parallelServerBuildTraces;
  const flag = { value: true, enumerable: required || nextIsBefore(15, 5) };
  return { experimental: Object.defineProperty({ ...experimental }, "webpackBuildWorker", flag) };
}
