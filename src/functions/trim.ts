import type { Pattern, TrimPrefix, TrimSuffix } from '../../types/results.js';
import { withoutMatch } from '../patterns/match.js';
import { withoutPrefix, withoutSuffix } from '../patterns/string.js';

/**
 * Removes one match of `pattern` from the start, or returns the text unchanged.
 * Unlike `trimStart`, it removes a whole prefix, once.
 *
 * @example
 * trimPrefix('tag:gate', 'tag:'); // => 'gate'
 * trimPrefix('gate', 'tag:'); // => 'gate'
 */
export function trimPrefix<Text extends string, const P extends Pattern>(
  text: Text,
  pattern: P,
): TrimPrefix<Text, P>;
export function trimPrefix(text: string, pattern: Pattern): string {
  return typeof text === 'string' && typeof pattern === 'string'
    ? withoutPrefix(text, pattern, text)
    : withoutMatch(text, pattern, /* atEnd */ false, text);
}

/**
 * Removes one match of `pattern` from the end, or returns the text unchanged.
 * Unlike `trimEnd`, it removes a whole suffix, once.
 *
 * @example
 * trimSuffix('index.d.ts', ['.ts', '.d.ts']); // => 'index'
 * trimSuffix('2rem', /px|em|rem/); // => '2'
 */
export function trimSuffix<Text extends string, const P extends Pattern>(
  text: Text,
  pattern: P,
): TrimSuffix<Text, P>;
export function trimSuffix(text: string, pattern: Pattern): string {
  return typeof text === 'string' && typeof pattern === 'string'
    ? withoutSuffix(text, pattern, text)
    : withoutMatch(text, pattern, /* atEnd */ true, text);
}
