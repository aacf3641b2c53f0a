import type { Pattern } from '../../types/results.js';
import { refusal } from '../errors/refusal.js';
import { INDEX, type IndexedList } from './indexed-list.js';
import { regExpLength } from './regexp/match.js';
import { isRegExp, notRegExp } from './regexp/recognise.js';
import { endsWith, startsWith } from './string.js';

export const prefixLength = (text: string, pattern: Pattern): number =>
  matchLength(text, pattern, false);
export const suffixLength = (text: string, pattern: Pattern): number =>
  matchLength(text, pattern, true);

/** The text less the affix, or else `miss`. */
export const withoutMatch = <Miss>(
  text: string,
  pattern: Pattern,
  atEnd: boolean,
  miss: Miss,
): string | Miss => {
  const length = matchLength(text, pattern, atEnd);
  if (length < 0) return miss;
  return atEnd
    ? String.prototype.slice.call(text, 0, -length || undefined)
    : String.prototype.slice.call(text, length);
};

export const textRefusal = (text: unknown): TypeError => refusal('the text to be a string', text);

/**
 * The length of the affix in code units, or -1 for a miss. 0 is a hit.
 *
 * The kinds stay in this one function, to keep it too large for V8 to inline: see string.ts.
 */
export const matchLength = (text: string, pattern: Pattern, atEnd: boolean): number => {
  if (typeof text !== 'string') throw textRefusal(text);

  if (typeof pattern === 'string') {
    const hits = atEnd ? endsWith(text, pattern) : startsWith(text, pattern);
    return hits ? pattern.length : -1;
  }

  if (typeof pattern === 'function') {
    // A text too short to hold a pair gives undefined here, which also counts as one unit.
    const length = text.codePointAt(atEnd ? text.length - 2 : 0)! > 0xffff ? 2 : 1;
    const char = atEnd
      ? String.prototype.slice.call(text, -length)
      : String.prototype.slice.call(text, 0, length);
    return char !== '' && pattern(char) ? length : -1;
  }

  if (Array.isArray(pattern)) {
    if (INDEX in pattern) return (pattern as IndexedList)[INDEX](text, atEnd);
    let longest = -1;
    for (const entry of pattern) {
      if (typeof entry !== 'string') throw refusal('each entry of the array to be a string', entry);
      const hits = atEnd ? endsWith(text, entry) : startsWith(text, entry);
      if (hits) longest = Math.max(longest, entry.length);
    }
    return longest;
  }

  if (isRegExp(pattern)) return regExpLength(text, pattern, atEnd);

  throw notRegExp(
    'the pattern to be a string, an array of strings, a function or a RegExp',
    pattern,
  );
};

/** Throws on a bad pattern. On empty text, matching calls no function of the caller's. */
export function checkPattern(pattern: Pattern): void {
  prefixLength('', pattern);
}
