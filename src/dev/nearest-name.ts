/** How many letters must be added, removed or replaced to turn one word into the other. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const letter of a) {
    const above = row;
    row = [above[0]! + 1];
    for (let at = 0; at < b.length; at++) {
      const replaced = above[at]! + (letter === b[at] ? 0 : 1);
      row.push(Math.min(replaced, above[at + 1]! + 1, row[at]! + 1));
    }
  }
  return row[b.length]!;
}

/** From 0, for names that differ in case alone, to 1. One inside the other is as near as a typo. */
function distanceBetween(given: string, known: string): number {
  const [a, b] = [given.toLowerCase(), known.toLowerCase()];
  const share = editDistance(a, b) / Math.max(a.length, b.length);
  const isPart = Math.min(a.length, b.length) > 3 && (a.includes(b) || b.includes(a));
  return isPart ? share / 2 : share;
}

/** The known name that a mistaken one was most likely meant to be. */
export const nearestName = (given: string, known: string[]): string =>
  known.reduce((best, name) =>
    distanceBetween(given, name) < distanceBetween(given, best) ? name : best,
  );
