// Matching gives the length of the affix in code units, or -1 for a miss. 0 is a hit.
import type { Pattern } from '../types/results.js';
import { refuse } from './errors.js';
import { isRegExp, regExpPrefixLength, regExpSuffixLength } from './regexp.js';

type CharTest = (char: string) => boolean;

// The string cases are shaped by `npm run bench`:
// - Most misses differ in the first unit, so that is tested on its own.
// - V8 compares two whole strings faster than its `startsWith` walks a long one.
// - Reading past a string's end would cost `charCodeAt` its fast path, hence the guards.
// - This code sees every internal form of string, so V8 would look up `text.slice` anew at each
//   call. Holding the built-ins avoids that, and `'' + text` does the same for `length`.
const { charCodeAt, endsWith, slice, startsWith } = String.prototype;

export function prefixLength(text: string, pattern: Pattern): number {
  if (typeof text !== 'string') refuseText(text);
  if (typeof pattern !== 'string') return otherLength(text, pattern, false);
  const { length } = pattern;
  if (length < 2) return startsWith.call(text, pattern) ? length : -1;
  return text !== '' &&
    charCodeAt.call(text, 0) === charCodeAt.call(pattern, 0) &&
    slice.call(text, 0, length) === pattern
    ? length
    : -1;
}

/** @param reach Confines a RegExp's search to that many code units at the end. */
export function suffixLength(text: string, pattern: Pattern, reach?: number): number {
  if (typeof text !== 'string') refuseText(text);
  if (typeof pattern !== 'string') return otherLength(text, pattern, true, reach);
  const { length } = pattern;
  if (length === 0) return 0;
  const start = ('' + text).length - length;
  return start >= 0 &&
    charCodeAt.call(text, start) === charCodeAt.call(pattern, 0) &&
    (length === 1 || endsWith.call(text, pattern))
    ? length
    : -1;
}

/** Throws on a bad pattern. On empty text, matching calls no function of the caller's. */
export function checkPattern(pattern: Pattern): void {
  prefixLength('', pattern);
}

function refuseText(text: unknown): never {
  refuse('the text to be a string', text);
}

/** All but strings, kept apart so that the string cases stay small enough for engines to inline. */
function otherLength(text: string, pattern: unknown, atEnd: boolean, reach?: number): number {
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

function charLength(text: string, accepts: CharTest, atEnd: boolean): number {
  // A text too short to hold a pair gives undefined here, which also counts as one unit.
  const length = text.codePointAt(atEnd ? text.length - 2 : 0)! > 0xffff ? 2 : 1;
  return text && accepts(atEnd ? text.slice(-length) : text.slice(0, length)) ? length : -1;
}
