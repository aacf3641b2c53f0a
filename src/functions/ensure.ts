import type { Ensured } from '../../types/parts.js';
import { refusal } from '../errors/refusal.js';
import { hasString } from '../patterns/inline.js';
import { textRefusal } from '../patterns/match.js';

/**
 * Adds `affix` at the start, unless it is there already.
 *
 * @example
 * ensurePrefix('ff', '0x'); // => '0xff'
 * ensurePrefix('0xff', '0x'); // => '0xff'
 */
export function ensurePrefix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['prefix'];
export function ensurePrefix(text: string, affix: string): string {
  checkStrings(text, affix);
  return hasString(text, affix, /* atEnd */ false) ? text : affix + text;
}

/**
 * Adds `affix` at the end, unless it is there already.
 *
 * @example
 * ensureSuffix('docs', '/'); // => 'docs/'
 * ensureSuffix('docs/', '/'); // => 'docs/'
 */
export function ensureSuffix<Affix extends string>(
  text: string,
  affix: Affix,
): Ensured<Affix>['suffix'];
export function ensureSuffix(text: string, affix: string): string {
  checkStrings(text, affix);
  return hasString(text, affix, /* atEnd */ true) ? text : text + affix;
}

function checkStrings(text: unknown, affix: unknown): void {
  if (typeof text !== 'string') throw textRefusal(text);
  if (typeof affix !== 'string') throw refusal('the affix to be a string', affix);
}
