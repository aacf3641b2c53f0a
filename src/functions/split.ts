import type { Split } from '../../types/parts.js';
import type { Pattern } from '../../types/results.js';
import { prefixLength, suffixLength } from '../patterns/match.js';

/**
 * Cuts the text after one match of `pattern` at the start: `[prefix, rest]`, or `undefined` on a
 * miss.
 *
 * @example
 * splitPrefix('https://a', ['http://', 'https://']); // => ['https://', 'a']
 */
export function splitPrefix<Text extends string, const P extends Pattern>(
  text: Text,
  pattern: P,
): Split<Text, P>['prefix'];
export function splitPrefix(text: string, pattern: Pattern): [string, string] | undefined {
  const length = prefixLength(text, pattern);
  return length < 0 ? undefined : cutAt(text, length);
}

/**
 * Cuts the text before one match of `pattern` at the end: `[rest, suffix]`, or `undefined` on a
 * miss.
 *
 * @example
 * splitSuffix('20ms', ['s', 'ms']); // => ['20', 'ms']
 */
export function splitSuffix<Text extends string, const P extends Pattern>(
  text: Text,
  pattern: P,
): Split<Text, P>['suffix'];
export function splitSuffix(text: string, pattern: Pattern): [string, string] | undefined {
  const length = suffixLength(text, pattern);
  return length < 0 ? undefined : cutAt(text, text.length - length);
}

function cutAt(text: string, index: number): [string, string] {
  return [text.slice(0, index), text.slice(index)];
}
