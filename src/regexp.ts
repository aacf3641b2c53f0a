import { typeOf } from './errors.js';
import { readsBackwards } from './regexp-syntax.js';

/** Anchored copies of a caller's RegExp. The original never runs, so its lastIndex is left alone. */
interface Matchers {
  readonly flags: string;
  /** The same source under other flags. */
  readonly next: Matchers | undefined;
  prefix?: RegExp;
  suffix?: RegExp;
  /** Filled in by the repeated trim, so that `register` need not bundle the parser. */
  reach?: number;
}

const CACHE_LIMIT = 256;

// Keyed on the source, because a RegExp literal is a new object each time it is evaluated.
// Joining the flags to the key would cost more than most matches do.
const cache = new Map<string, Matchers>();

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || typeOf(value) === '[object RegExp]';
}

export function matchersOf({ source, flags }: RegExp): Matchers {
  let matchers = cache.get(source);
  while (matchers && matchers.flags !== flags) matchers = matchers.next;
  if (!matchers) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    cache.set(source, (matchers = { flags, next: cache.get(source) }));
  }
  return matchers;
}

function compile(source: string, flags: string, mode: 'g' | 'y'): RegExp {
  return new RegExp(source, flags.replace(/[dgy]/g, '') + mode);
}

function compileSuffix({ source, flags }: RegExp): RegExp {
  // Under the m flag `$` also holds before a line break, which `(?!\s)` rules out.
  return readsBackwards(source, flags)
    ? compile(`(?<=(${source}))`, flags, 'y')
    : compile(`(?:${source})$(?!\\s)`, flags, 'g');
}

export function regExpPrefixLength(text: string, pattern: RegExp): number {
  const matcher = (matchersOf(pattern).prefix ??= compile(pattern.source, pattern.flags, 'y'));
  matcher.lastIndex = 0;
  return matcher.test(text) ? matcher.lastIndex : -1;
}

export function regExpSuffixLength(text: string, pattern: RegExp, reach = Infinity): number {
  const matcher = (matchersOf(pattern).suffix ??= compileSuffix(pattern));
  const backwards = matcher.sticky;
  const { length } = '' + text; // see match.ts
  matcher.lastIndex = backwards ? length : reach < length ? length - reach : 0;
  const match = matcher.exec(text);
  return match ? (backwards ? match[1].length : length - match.index) : -1;
}
