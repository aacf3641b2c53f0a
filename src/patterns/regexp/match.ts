import {
  compilePrefix,
  compileSuffix,
  matchAtEnd,
  matchAtStart,
  type CompiledSuffix,
} from './strategies.js';

/** The length of the match at one end of the text, or -1. */
export const regExpLength = (text: string, { source, flags }: RegExp, atEnd: boolean): number => {
  const copies = cachedCopies(source, flags);
  return atEnd
    ? matchAtEnd(text, (copies.suffix ??= compileSuffix(source, flags)))
    : matchAtStart(text, (copies.prefix ??= compilePrefix(source, flags)));
};

/** Each is made at its first use. */
interface Copies {
  readonly flags: string;
  /** The same source under other flags. */
  readonly next: Copies | undefined;
  prefix?: RegExp;
  suffix?: CompiledSuffix;
}

const CACHE_LIMIT = 256;

// Keyed on the source, because a RegExp literal is a new object each time it is evaluated.
// Joining the flags to the key would cost more than most matches do.
const cache = new Map<string, Copies>();

const cachedCopies = (source: string, flags: string): Copies => {
  for (let known = cache.get(source); known; known = known.next) {
    if (known.flags === flags) return known;
  }
  if (cache.size >= CACHE_LIMIT) cache.clear();
  const copies = { flags, next: cache.get(source) };
  cache.set(source, copies);
  return copies;
};
