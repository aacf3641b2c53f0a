import type { Pattern } from '../types/results.js';
import { refuse } from './errors.js';
import { isRegExp, regExpPrefixLength, regExpSuffixLength } from './regexp.js';

// Matching gives the length of the affix in code units, or -1 for a miss. 0 is a hit.

export function prefixLength(text: string, pattern: Pattern): number {
  if (typeof text === 'string' && typeof pattern === 'string') {
    return text.startsWith(pattern) ? pattern.length : -1;
  }
  return otherLength(text, pattern, false);
}

/** @param reach Confines a RegExp's search to that many code units at the end. */
export function suffixLength(text: string, pattern: Pattern, reach?: number): number {
  if (typeof text === 'string' && typeof pattern === 'string') {
    return text.endsWith(pattern) ? pattern.length : -1;
  }
  return otherLength(text, pattern, true, reach);
}

/** Throws on a bad pattern. On empty text, matching calls no function of the caller's. */
export function checkPattern(pattern: Pattern): void {
  prefixLength('', pattern);
}

/** All but strings, kept apart so that the two above stay small enough for engines to inline. */
function otherLength(text: string, pattern: unknown, atEnd: boolean, reach?: number): number {
  if (typeof text !== 'string') refuse('the text to be a string', text);
  if (Array.isArray(pattern)) return listLength(text, pattern, atEnd);
  if (typeof pattern === 'function') return charLength(text, pattern as CharTest, atEnd);
  if (!isRegExp(pattern)) {
    refuse('the pattern to be a string, an array of strings, a function or a RegExp', pattern);
  }
  return atEnd ? regExpSuffixLength(text, pattern, reach) : regExpPrefixLength(text, pattern);
}

function listLength(text: string, list: readonly unknown[], atEnd: boolean): number {
  let longest = -1;
  for (const entry of list) {
    if (typeof entry !== 'string') refuse('each entry of the array to be a string', entry);
    longest = Math.max(longest, atEnd ? suffixLength(text, entry) : prefixLength(text, entry));
  }
  return longest;
}

type CharTest = (char: string) => boolean;

function charLength(text: string, accepts: CharTest, atEnd: boolean): number {
  // A text too short to hold a pair gives undefined here, which also counts as one unit.
  const length = text.codePointAt(atEnd ? text.length - 2 : 0)! > 0xffff ? 2 : 1;
  return text && accepts(atEnd ? text.slice(-length) : text.slice(0, length)) ? length : -1;
}
