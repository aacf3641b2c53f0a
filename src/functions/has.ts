import type { IfKnown, Matching, Pattern } from '../../types/results.js';
import { has } from '../patterns/inline.js';

// `Text & Hits`, but member by member, as the product of two large unions is more than the compiler
// allows. A guard for `any` would leave `never` in the other branch. Not exported, so that a
// caller's declarations spell it out rather than try to import it.
type Narrowed<Text, Hits> = unknown extends Text ? Hits : Text extends Hits ? Text : Text & Hits;

// Only a known pattern narrows: with `'a' | 'b'`, a miss rules out neither. The `this` type turns
// the others away to the second overload, and lets TypeScript 5.0 still infer a tuple for `P`.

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
  return has(text, pattern, /* atEnd */ false);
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
  return has(text, pattern, /* atEnd */ true);
}
