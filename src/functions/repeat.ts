import type { Pattern } from '../../types/results.js';
import { prefixLength, suffixLength } from '../patterns/match.js';

/**
 * Removes `pattern` from the start again and again, until it misses or matches nothing.
 *
 * @example
 * trimStartMatches('../../lib', '../'); // => 'lib'
 */
export function trimStartMatches(text: string, pattern: Pattern): string {
  for (let length; (length = prefixLength(text, pattern)) > 0;) text = text.slice(length);
  return text;
}

/**
 * Removes `pattern` from the end again and again, until it misses or matches nothing.
 *
 * @example
 * trimEndMatches('/docs///', '/'); // => '/docs'
 */
export function trimEndMatches(text: string, pattern: Pattern): string {
  for (let length; (length = suffixLength(text, pattern)) > 0;) text = text.slice(0, -length);
  return text;
}

/**
 * Removes every repeat of `pattern` from the start, then from the end.
 *
 * @example
 * trimMatches('##hi##', '#'); // => 'hi'
 */
export function trimMatches(text: string, pattern: Pattern): string {
  return trimEndMatches(trimStartMatches(text, pattern), pattern);
}
