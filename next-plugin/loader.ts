import { findLibrary } from "./library.js";
import { covers, type Settings } from "./options.js";

type Callback = (error: unknown, code?: string, map?: unknown) => void;

/** What webpack and Turbopack both give a loader. */
interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  getOptions(): Settings;
  async(): Callback;
}

/** The key transform as a loader. */
export default function loader(this: LoaderContext, source: string, map?: unknown): void {
  const { resourcePath, rootContext } = this;
  const done = this.async();
  const mayNeedKeys =
    covers(this.getOptions(), resourcePath) && findLibrary(source, resourcePath).size > 0;
  if (!mayNeedKeys) return done(null, source, map);

  // Babel takes longer to load than all the rest, so an app that needs no keys never loads it.
  import("./transform.js")
    .then(({ addKeys }) => addKeys(source, resourcePath, rootContext))
    // Lines are kept, so an earlier loader's map stays right but for columns.
    .then((keyed) => done(null, keyed?.code ?? source, map ?? keyed?.map), done);
}
