import { prefixMatcher, suffixMatcher, type Matcher } from './strategies.js';

/** The length of the match at one end of the text, or -1. */
export const regExpLength = (text: string, { source, flags }: RegExp, atEnd: boolean): number => {
  const matchers = cachedMatchers(source, flags);
  return atEnd
    ? (matchers.suffix ??= suffixMatcher(source, flags))(text)
    : (matchers.prefix ??= prefixMatcher(source, flags))(text);
};

/** Each is made at its first use. */
interface Matchers {
  readonly flags: string;
  /** The same source under other flags. */
  readonly next: Matchers | undefined;
  prefix?: Matcher;
  suffix?: Matcher;
}

const CACHE_LIMIT = 256;

// Keyed on the source, because a RegExp literal is a new object each time it is evaluated.
// Joining the flags to the key would cost more than most matches do.
const cache = new Map<string, Matchers>();

const cachedMatchers = (source: string, flags: string): Matchers => {
  for (let known = cache.get(source); known; known = known.next) {
    if (known.flags === flags) return known;
  }
  if (cache.size >= CACHE_LIMIT) cache.clear();
  const matchers = { flags, next: cache.get(source) };
  cache.set(source, matchers);
  return matchers;
};
