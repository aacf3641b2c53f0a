// How much of an unfinished text must wait, for each kind of pattern.
import type { Pattern } from '../../types/results.js';
import { hasPrefix } from '../functions/has.js';
import { isRegExp } from '../patterns/regexp/match.js';

const entriesOf = (pattern: string | readonly string[]): readonly string[] =>
  typeof pattern === 'string' ? [pattern] : pattern;

/** Whether more text could still change what the prefix matches. */
export function isPrefixOpen(text: string, prefix: Pattern, maxLength: number): boolean {
  if (typeof prefix === 'function') return /^[\ud800-\udbff]?$/.test(text);
  // One unit past the longest match, or `$` would take the chunk's end for the text's.
  if (isRegExp(prefix)) return text.length <= maxLength;
  return entriesOf(prefix).some((entry) => entry.length > text.length && hasPrefix(entry, text));
}

/** How many code units at the end could still be, or become, part of the suffix. */
export function openSuffixLength(text: string, suffix: Pattern, maxLength: number): number {
  if (typeof suffix === 'function') return 1;
  if (isRegExp(suffix)) return maxLength;
  let open = 0;
  for (const entry of entriesOf(suffix)) {
    for (let length = Math.min(entry.length, text.length); length > open; length--) {
      if (hasPrefix(entry, text.slice(-length))) open = length;
    }
  }
  return open;
}
