import type { Ensured } from '../../types/parts.js';
import type { Pattern } from '../../types/results.js';
import { refusal } from '../errors/refusal.js';
import { textRefusal } from '../patterns/match.js';
import { hasPrefix, hasSuffix } from './has.js';

// A direct call takes the first overload or the third. The rest serves a function used as a value:
// - The second is the same for both ends, as a union of the two can call only what they share.
// - The last repeats the first, as `Parameters`, `ReturnType` and `bind` read the last one.
// - All are generic alike, and `present` is optional, so that a wrapper declared as
//   `typeof ensurePrefix` gets types for its parameters.
//
// A default value keeps `present` out of the function's `length`.

/**
 * Adds `affix` at the start, unless it is there already. If another prefix will do as well, such as
 * another scheme, give that as a third argument, `present`.
 *
 * @example
 * ensurePrefix('ff', '0x'); // => '0xff'
 * ensurePrefix('http://a.test', 'https://'); // => 'https://http://a.test'
 * ensurePrefix('http://a.test', 'https://', /https?:\/\//i); // => 'http://a.test'
 */
export function ensurePrefix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['prefix'];
/** Adds `affix` at the start, unless it is there already. */
export function ensurePrefix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['prefix' | 'suffix'];
/**
 * Adds `affix` at the start, unless it is there already or the pattern `present` matches there.
 *
 * @example
 * ensurePrefix('a.test', 'https://', /https?:\/\//i); // => 'https://a.test'
 * ensurePrefix('http://a.test', 'https://', /https?:\/\//i); // => 'http://a.test'
 */
export function ensurePrefix<Affix extends string>(
  text: string,
  affix: Affix,
  present?: Pattern,
): string;
/** Adds `affix` at the start, unless it is there already. */
export function ensurePrefix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['prefix'];
export function ensurePrefix(
  text: string,
  affix: string,
  present: Pattern | undefined = undefined,
): string {
  return isThere(hasPrefix, text, affix, present) ? text : affix + text;
}

/**
 * Adds `affix` at the end, unless it is there already. If another suffix will do as well, give that
 * as a third argument, `present`.
 *
 * @example
 * ensureSuffix('docs', '/'); // => 'docs/'
 * ensureSuffix('docs/', '/'); // => 'docs/'
 * ensureSuffix('a.yaml', '.yml', '.yaml'); // => 'a.yaml'
 */
export function ensureSuffix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['suffix'];
/** Adds `affix` at the end, unless it is there already. */
export function ensureSuffix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['prefix' | 'suffix'];
/**
 * Adds `affix` at the end, unless it is there already or the pattern `present` matches there.
 *
 * @example
 * ensureSuffix('a', '.yml', '.yaml'); // => 'a.yml'
 * ensureSuffix('a.yaml', '.yml', '.yaml'); // => 'a.yaml'
 */
export function ensureSuffix<Affix extends string>(
  text: string,
  affix: Affix,
  present?: Pattern,
): string;
/** Adds `affix` at the end, unless it is there already. */
export function ensureSuffix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['suffix'];
export function ensureSuffix(
  text: string,
  affix: string,
  present: Pattern | undefined = undefined,
): string {
  return isThere(hasSuffix, text, affix, present) ? text : text + affix;
}

function isThere(
  hasAffix: (text: string, pattern: Pattern) => boolean,
  text: string,
  affix: string,
  present: Pattern | undefined,
): boolean {
  if (typeof text !== 'string') throw textRefusal(text);
  if (typeof affix !== 'string') throw refusal('the affix to be a string', affix);
  // A number is the index that `reduce` and `map` pass.
  const isGiven = present !== undefined && typeof present !== 'number';
  // `present` goes first, so that a bad one is refused whatever the text.
  return (isGiven && hasAffix(text, present)) || hasAffix(text, affix);
}
