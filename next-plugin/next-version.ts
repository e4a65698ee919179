import { createRequire } from "node:module";
import { join } from "node:path";

/** The version of the Next that the project in the working directory runs, if it can be found. */
function findVersion(): string | undefined {
  for (const from of [join(process.cwd(), "package.json"), process.argv[1], import.meta.url]) {
    try {
      return (createRequire(from!)("next/package.json") as { version: string }).version;
    } catch {
      // It is installed elsewhere.
    }
  }
}

/** Whether the project's Next is older than a version. One that cannot be found counts as new. */
export function nextIsBefore(major: number, minor = 0): boolean {
  const version = findVersion();
  if (!version) return false;
  const [itsMajor = 0, itsMinor = 0] = version.split(".", 2).map(Number);
  return itsMajor === major ? itsMinor < minor : itsMajor < major;
}
