// Matching gives the length of the affix in code units, or -1 for a miss. 0 is a hit.
import type { Pattern } from '../../types/results.js';
import { refuse, typeOf } from '../errors/refuse.js';
import { isRegExp, regExpPrefixLength, regExpSuffixLength } from './regexp/match.js';

type CharTest = (char: string) => boolean;

// This code sees every internal form of string, so V8 would look up a method anew at each call.
const { endsWith, startsWith } = String.prototype;

export function prefixLength(text: string, pattern: Pattern): number {
  if (typeof text !== 'string' || typeof pattern !== 'string')
    return otherLength(text, pattern, false);
  return startsWith.call(text, pattern) ? pattern.length : -1;
}

export function suffixLength(text: string, pattern: Pattern): number {
  if (typeof text !== 'string' || typeof pattern !== 'string')
    return otherLength(text, pattern, true);
  return endsWith.call(text, pattern) ? pattern.length : -1;
}

/** Throws on a bad pattern. On empty text, matching calls no function of the caller's. */
export function checkPattern(pattern: Pattern): void {
  prefixLength('', pattern);
}

/** All but strings, kept apart so that the string cases stay small enough for engines to inline. */
function otherLength(text: string, pattern: unknown, atEnd: boolean): number {
  if (typeof text !== 'string') refuse('the text to be a string', text);
  if (Array.isArray(pattern)) return listLength(text, pattern, atEnd);
  if (typeof pattern === 'function') return charLength(text, pattern as CharTest, atEnd);
  if (!isRegExp(pattern)) {
    // An imitation must not be reported as the very thing that was expected.
    refuse(
      'the pattern to be a string, an array of strings, a function or a RegExp',
      typeOf(pattern) === '[object RegExp]' ? {} : pattern,
    );
  }
  return atEnd ? regExpSuffixLength(text, pattern) : regExpPrefixLength(text, pattern);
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
