// Each strategy runs a copy of the caller's RegExp, so that its lastIndex is left alone.
import { canReadBackwards, longestMatch } from './analysis.js';
import { tokensOf } from './tokens.js';

/** Gives the length of the match at one end of a text, or -1. */
export type Matcher = (text: string) => number;

export function prefixMatcher(source: string, flags: string): Matcher {
  const sticky = copyOf(source, flags, 'y');
  return (text) => {
    sticky.lastIndex = 0;
    return sticky.test(text) ? sticky.lastIndex : -1;
  };
}

export function suffixMatcher(source: string, flags: string): Matcher {
  const tokens = tokensOf(source, flags);
  return canReadBackwards(tokens, flags)
    ? backwardMatcher(source, flags)
    : forwardMatcher(source, flags, longestMatch(tokens));
}

/** A lookbehind at the text's end, which reads no more than it matches. */
function backwardMatcher(source: string, flags: string): Matcher {
  const lookbehind = copyOf(`(?<=(${source}))`, flags, 'y');
  return (text) => {
    lookbehind.lastIndex = lengthOf(text);
    return lookbehind.exec(text)?.[1].length ?? -1;
  };
}

/** A search for the leftmost match that ends at the end, from `reach` units before that. */
function forwardMatcher(source: string, flags: string, reach: number): Matcher {
  // Under the m flag `$` also holds before a line break, which `(?!\s)` rules out. The `.?` is
  // always empty. It hides the `$`, from which V8 would work out a reach of its own: on Node 26,
  // one that is too short for a negated class and a surrogate pair.
  const search = copyOf(`(?:${source})$(?!\\s).?`, flags, 'g');
  return (text) => {
    search.lastIndex = Math.max(0, lengthOf(text) - reach);
    return search.exec(text)?.[0].length ?? -1;
  };
}

const copyOf = (source: string, flags: string, mode: 'g' | 'y'): RegExp =>
  new RegExp(source, flags.replace(/[dgy]/g, '') + mode);

// `'' +` spares V8 a lookup of `length` for each internal form of string.
const lengthOf = (text: string): number => ('' + text).length;
