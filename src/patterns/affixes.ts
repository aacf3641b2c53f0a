import type { Pattern } from '../../types/results.js';
import { brokenRule, refusal, typeOf } from '../errors/refusal.js';
import { INDEX } from './indexed-list.js';
import { checkPattern } from './match.js';

/** What to remove from each end. Give at least one. */
export type Affixes = { prefix?: Pattern; suffix?: Pattern };

/** Puts each affix that is given through `read`, and throws if there is neither. */
export function readAffixes<Given, Read>(
  affixes: { prefix?: Given; suffix?: Given },
  read: (pattern: Given) => Read,
): { prefix?: Read; suffix?: Read } {
  const [prefix, suffix] = [affixes?.prefix, affixes?.suffix].map((pattern) =>
    pattern === undefined ? undefined : read(pattern),
  );
  if (prefix === undefined && suffix === undefined) {
    const expected = 'an object with a "prefix" or a "suffix"';
    throw typeOf(affixes) === '[object Object]'
      ? brokenRule(`${expected} (is the key misspelt, or its value undefined?)`)
      : refusal(expected, affixes);
  }
  return { prefix, suffix };
}

/** Checks a pattern, and copies it so that a later change cannot reach work in progress. */
export function ownPattern(pattern: Pattern): Pattern {
  checkPattern(pattern);
  // A list from `anyOf` is frozen, and a copy would lose its index.
  return Array.isArray(pattern) && !(INDEX in pattern) ? Array.from<string>(pattern) : pattern;
}
