export function decodeSegment(segment: string): string {
  try {
    return segment.includes("%") ? decodeURIComponent(segment) : segment;
  } catch {
    return segment;
  }
}

export const splitPath = (text: string, ending: RegExp): string[] =>
  text.replace(ending, "").match(/[^/]+/g) ?? [];

export const segmentsOf = (path: string): string[] => splitPath(path, /[?#].*/s).map(decodeSegment);

/** Whether a path, in segments, is another or lies beneath it. */
export const startsWith = (path: string[], prefix: string[]): boolean =>
  prefix.every((segment, index) => segment === path[index]);

/** Whether two paths differ only in query, hash, slashes and percent-encoding. */
export const samePath = (a: string, b: string): boolean =>
  JSON.stringify(segmentsOf(a)) === JSON.stringify(segmentsOf(b));
