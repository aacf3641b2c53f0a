import type { IfKnown, Matching, Pattern } from '../../types/results.js';
import { matchLength, textRefusal } from '../patterns/match.js';
import { endsWith, startsWith } from '../patterns/string.js';

// `Text & Hits`, but member by member, as the product of two large unions is more than the compiler
// allows. A guard for `any` would leave `never` in the other branch. Not exported, so that a
// caller's declarations spell it out rather than try to import it.
type Narrowed<Text, Hits> = unknown extends Text ? Hits : Text extends Hits ? Text : Text & Hits;

// Only a known pattern narrows: with `'a' | 'b'`, a miss rules out neither. The `this` type turns
// the others away to the second overload, and lets TypeScript 5.0 still infer a tuple for `P`.
//
// `matchLength` would refuse a bad text too, but V8 is faster when that case ends in a throw here.

/**
 * Whether `stripPrefix` would hit. Unlike `startsWith`, it takes any pattern and narrows the text.
 *
 * @example
 * hasPrefix('on:click', 'on:'); // => true
 */
export function hasPrefix<Text extends string, const P extends Pattern>(
  this: IfKnown<P>,
  text: Text | Matching<P, 'start'>,
  pattern: P,
): text is Narrowed<Text, Matching<P, 'start'>>;
/**
 * Whether `stripPrefix` would hit. Unlike `startsWith`, it takes any pattern.
 *
 * @example
 * hasPrefix('v2.1', /v\d/); // => true
 */
export function hasPrefix(text: string, pattern: Pattern): boolean;
export function hasPrefix(text: string, pattern: Pattern): boolean {
  if (typeof text !== 'string') throw textRefusal(text);
  return typeof pattern === 'string'
    ? startsWith(text, pattern)
    : matchLength(text, pattern, /* atEnd */ false) >= 0;
}

/**
 * Whether `stripSuffix` would hit. Unlike `endsWith`, it takes any pattern and narrows the text.
 *
 * @example
 * hasSuffix('app.tsx', ['.ts', '.tsx']); // => true
 */
export function hasSuffix<Text extends string, const P extends Pattern>(
  this: IfKnown<P>,
  text: Text | Matching<P, 'end'>,
  pattern: P,
): text is Narrowed<Text, Matching<P, 'end'>>;
/**
 * Whether `stripSuffix` would hit. Unlike `endsWith`, it takes any pattern.
 *
 * @example
 * hasSuffix('2rem', /px|rem/); // => true
 */
export function hasSuffix(text: string, pattern: Pattern): boolean;
export function hasSuffix(text: string, pattern: Pattern): boolean {
  if (typeof text !== 'string') throw textRefusal(text);
  return typeof pattern === 'string'
    ? endsWith(text, pattern)
    : matchLength(text, pattern, /* atEnd */ true) >= 0;
}
