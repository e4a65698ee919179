import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { reject } from "../src/errors.js";
import { onceLoaded } from "./once-loaded.js";
import { checkOptions, type LoaderUse, type SsgoiAutoKeyOptions } from "./options.js";
import { turbopackFields, type TurbopackFields } from "./turbopack.js";
import { buildWorkerFields, webpackHook, type WebpackFields } from "./webpack.js";

export type { SsgoiAutoKeyOptions };

/** The fields of Next's config that are extended. */
type Config = TurbopackFields & WebpackFields;

/** Next sets these before it loads the config. Its Rspack plugin changes them while it loads. */
const usesTurbopack = (): boolean => !!process.env.TURBOPACK && !process.env.NEXT_RSPACK;

/** Adds the loader for both bundlers, because with no variable set either may yet be chosen. */
function addLoader(config: Config, use: LoaderUse): Config {
  const webpack = webpackHook(config, use);
  const extended = { ...config, ...turbopackFields(config, use), webpack } as Config;
  if (config.webpack) return extended;
  return onceLoaded(extended, (whole) => {
    // Another plugin's hook turns the build worker off, as it does without ours.
    if (whole.webpack !== webpack) return whole;
    return { ...whole, ...buildWorkerFields(whole) };
  });
}

/**
 * Next acts on the mere presence of `webpack` and `turbopack`. So under Turbopack there is no hook,
 * and the rule is added where it cannot silence Next's complaint about a hook of the user's.
 */
function addLoaderForTurbopack(config: Config, use: LoaderUse): Config {
  return onceLoaded(config, (whole) =>
    usesTurbopack() ? { ...whole, ...turbopackFields(whole, use) } : addLoader(whole, use),
  );
}

function extend(config: unknown, use: LoaderUse): unknown {
  if (typeof config === "function") {
    return (...args: unknown[]) =>
      extend((config as (...args: unknown[]) => unknown)(...args), use);
  }
  if (config instanceof Promise) return config.then((resolved) => extend(resolved, use));
  if (!config || typeof config !== "object" || Array.isArray(config)) {
    reject("withSsgoi()'s first argument", "Next's config, or a function that returns it", config);
  }
  return usesTurbopack() ? addLoaderForTurbopack(config, use) : addLoader(config, use);
}

/** Adds automatic keys for `transition()` to a Next config, under Turbopack and webpack. */
export function withSsgoi<NextConfig extends object>(
  nextConfig: NextConfig = {} as NextConfig,
  options?: SsgoiAutoKeyOptions,
): NextConfig {
  const here = import.meta.url;
  const loader = fileURLToPath(new URL(`./loader${extname(here)}`, here));
  return extend(nextConfig, { loader, options: checkOptions(options) }) as NextConfig;
}
