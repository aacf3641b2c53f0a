// The three ways to match. Each runs a copy of the caller's RegExp, so that its lastIndex is left
// alone, and gives the length of the match, or -1.
import { canReadBackwards, longestMatch } from './analysis.js';
import { tokensOf } from './tokens.js';

export const compilePrefix = (source: string, flags: string): RegExp => copyOf(source, flags, 'y');

/** One try at index 0. */
export const matchAtStart = (text: string, sticky: RegExp): number => {
  sticky.lastIndex = 0;
  return sticky.test(text) ? sticky.lastIndex : -1;
};

export type CompiledSuffix =
  | { readonly lookbehind: RegExp }
  /** `reach` is the most code units that a match can have. */
  | { readonly search: RegExp; readonly reach: number };

export function compileSuffix(source: string, flags: string): CompiledSuffix {
  const tokens = tokensOf(source, flags);
  if (canReadBackwards(tokens, flags))
    return { lookbehind: copyOf(`(?<=(${source}))`, flags, 'y') };
  // Under the m flag `$` also holds before a line break, which `(?!\s)` rules out. The `.?` is
  // always empty. It hides the `$`, from which V8 would work out a reach of its own: on Node 26,
  // one that is too short for a negated class and a surrogate pair.
  return { search: copyOf(`(?:${source})$(?!\\s).?`, flags, 'g'), reach: longestMatch(tokens) };
}

export const matchAtEnd = (text: string, suffix: CompiledSuffix): number =>
  'lookbehind' in suffix
    ? readBackwards(text, suffix.lookbehind)
    : searchForwards(text, suffix.search, suffix.reach);

/** One try at the text's end, from right to left. Quantifiers that overlap still backtrack. */
const readBackwards = (text: string, lookbehind: RegExp): number => {
  lookbehind.lastIndex = lengthOf(text);
  return lookbehind.exec(text)?.[1].length ?? -1;
};

/** The leftmost match that ends at the end, from `reach` units before that. */
const searchForwards = (text: string, search: RegExp, reach: number): number => {
  search.lastIndex = Math.max(0, lengthOf(text) - reach);
  return search.exec(text)?.[0].length ?? -1;
};

const copyOf = (source: string, flags: string, mode: 'g' | 'y'): RegExp =>
  new RegExp(source, flags.replace(/[dgy]/g, '') + mode);

// `'' +` spares V8 a lookup of `length` for each internal form of string.
const lengthOf = (text: string): number => ('' + text).length;
