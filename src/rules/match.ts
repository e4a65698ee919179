import { setRecent } from "../recent.js";
import { decodeSegment, segmentsOf, splitPath } from "./paths.js";

/** A literal segment outweighs any number of wildcards that a real pattern has. */
const LITERAL = 1000;
const WILDCARD = -1;
const MISS = -Infinity;

/** A pattern's query or hash. A `?` that ends a segment is neither: it makes that optional. */
const QUERY_OR_HASH = /(#|(^|\/)\?|\?[^/?#]).*/s;

export const hasQueryOrHash = (pattern: string): boolean => QUERY_OR_HASH.test(pattern);

/** `posts`: text that no router gives a meaning to. */
const PLAIN = /^[^*:$?%([{]+$/;
/** `(shop)` */
const GROUP = /^\(.+\)$/;
/** `*`, `:id`, `[id]` and their variants, which never stand for themselves. */
const PLACEHOLDER = /^(\*|:.+|\[.+\])$/;
/** `$id`. A name does not start with a digit, so `$5` is a price. */
const DOLLAR_NAME = /^\$[a-z_]\w*$/i;
/** `[[lang]]`, `{-$lang}` */
const ZERO_OR_ONE = /^(\[\[[^\]]+\]\]|\{-\$\w+\})$/;
/** `**`, `$`, `{$}`, `[[...slug]]`, `[...rest]` */
const ZERO_OR_MORE = /^(\*\*|\$|\{\$\}|\[\[?\.{3}.*\])$/;
/** `*` and `[...slug]`, where they end a pattern. */
const ONE_OR_MORE = /^(\*|\[\.{3}.*\])$/;
/** The name in `post-[id]` or `{$id}.json`. */
const NAME_IN_TEXT = /\[[a-z_][\w=]*\]|\{\$\w+\}/i;

/** One segment of a pattern. */
interface Segment {
  /** Its score for one segment of a path. */
  take: (segment: string) => number;
  /** Its score for no segment. */
  skip: number;
  /** Whether it goes on to take any number of further segments. */
  repeats: boolean;
}

function readSegment(written: string, isLast: boolean): Segment {
  const text = written.replace(/\?+$/, "");
  const oneOrMore = isLast && ONE_OR_MORE.test(text);
  const zeroOrMore = !oneOrMore && ZERO_OR_MORE.test(text);
  const optionalWildcard = zeroOrMore || ZERO_OR_ONE.test(text);

  function take(segment: string): number {
    if (PLACEHOLDER.test(text)) return WILDCARD;
    // `$id` or `(shop)` may stand in a real path, and is then as close a fit as any literal.
    if (segment === decodeSegment(text)) return LITERAL;
    if (optionalWildcard || DOLLAR_NAME.test(text)) return WILDCARD;
    const [prefix = "", ...rest] = text.split(NAME_IN_TEXT).map(decodeSegment);
    const suffix = rest.at(-1);
    if (suffix === undefined || segment.length <= prefix.length + suffix.length) return MISS;
    // The text around a name makes it closer than a bare wildcard.
    return segment.startsWith(prefix) && segment.endsWith(suffix) ? 0 : MISS;
  }

  let skip = MISS;
  if (GROUP.test(text)) skip = 0;
  else if (optionalWildcard || text !== written) skip = WILDCARD;
  return { take, skip, repeats: oneOrMore || zeroOrMore };
}

/**
 * Adds a part to the best scores with which the parts before it take 0, 1, 2… segments. To keep
 * them all costs parts × segments, where trying each optional part both ways would be exponential.
 */
function advance(scores: number[], { take, skip, repeats }: Segment, segments: string[]): number[] {
  const next = scores.map((score) => score + skip);
  let taken = MISS;
  segments.forEach((segment, index) => {
    taken = Math.max((scores[index] ?? MISS) + take(segment), repeats ? taken : MISS);
    next[index + 1] = Math.max(taken, next[index + 1] ?? MISS);
  });
  return next;
}

/** A pattern, read once. */
interface Pattern {
  pieces: Segment[];
  /** The segments that a path must hold as they are. */
  words: string[];
}

/** A config may be new on every render, so patterns are kept by their text. */
const patterns = new Map<string, Pattern>();
const MOST_PATTERNS = 10_000;

function readPattern(pattern: string): Pattern {
  const written = splitPath(pattern, QUERY_OR_HASH);
  // A group adds nothing to a path, so the part before it may still be the last.
  const last = written.map((text) => GROUP.test(text)).lastIndexOf(false);
  return {
    pieces: written.map((text, index) => readSegment(text, index === last)),
    // The last is the likeliest to tell it from the patterns around it.
    words: written.filter((text) => PLAIN.test(text)).reverse(),
  };
}

/**
 * How closely a pattern fits a path, or NaN if it does not. Scores add up: more literal segments
 * score higher, and among equals, fewer wildcards do.
 */
export function fit(pattern: string, path: string): number {
  if (pattern === "*") return WILDCARD;
  const { pieces, words } =
    patterns.get(pattern) ?? setRecent(patterns, pattern, readPattern(pattern), MOST_PATTERNS);
  // Nearly every rule names a word that the path lacks, and is spared the rest.
  const text = path.includes("%") ? segmentsOf(path) : path;
  if (!words.every((word) => text.includes(word))) return NaN;

  const segments = segmentsOf(path);
  const scores = pieces.reduce((before, each) => advance(before, each, segments), [0]);
  const best = scores[segments.length] ?? MISS;
  return best === MISS ? NaN : best;
}

/** Whether a pattern stands for other paths than itself. */
export const hasWildcards = (pattern: string): boolean =>
  splitPath(pattern, QUERY_OR_HASH).some((text) => !PLAIN.test(text.replaceAll("%", "")));
