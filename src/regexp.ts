import { typeOf } from './errors.js';
import { readsBackwards } from './regexp-syntax.js';

/** Anchored copies of a caller's RegExp. The original never runs, so its lastIndex is left alone. */
interface Matchers {
  readonly flags: string;
  prefix?: RegExp;
  suffix?: RegExp;
}

const CACHE_LIMIT = 256;

// Keyed on the source, because a RegExp literal is a new object each time it is evaluated.
const cache = new Map<string, Matchers>();

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || typeOf(value) === '[object RegExp]';
}

function matchersOf({ source, flags }: RegExp): Matchers {
  let matchers = cache.get(source);
  if (matchers?.flags !== flags) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    cache.set(source, (matchers = { flags }));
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

export function regExpSuffixLength(text: string, pattern: RegExp, reach = text.length): number {
  const matcher = (matchersOf(pattern).suffix ??= compileSuffix(pattern));
  const backwards = matcher.sticky;
  matcher.lastIndex = backwards ? text.length : Math.max(text.length - reach, 0);
  const match = matcher.exec(text);
  return match ? match[backwards ? 1 : 0].length : -1;
}
