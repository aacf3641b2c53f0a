import type { Pattern, StripPrefix, StripSuffix } from '../../types/results.js';
import { checkPattern, withoutMatch } from '../patterns/match.js';
import { withoutPrefix, withoutSuffix } from '../patterns/string.js';

/**
 * Removes one match of `pattern` from the start, or returns `undefined` on a miss.
 * A hit can leave `''`, so compare the result with `undefined`.
 *
 * @example
 * stripPrefix('--force', '--'); // => 'force'
 * stripPrefix('force', '--'); // => undefined
 */
export function stripPrefix<Text extends string, const P extends Pattern>(
  text: Text,
  pattern: P,
): StripPrefix<Text, P>;
export function stripPrefix(text: string, pattern: Pattern): string | undefined {
  return typeof text === 'string' && typeof pattern === 'string'
    ? withoutPrefix(text, pattern, undefined)
    : withoutMatch(text, pattern, /* atEnd */ false, undefined);
}

/**
 * Removes one match of `pattern` from the end, or returns `undefined` on a miss.
 * A hit can leave `''`, so compare the result with `undefined`.
 *
 * @example
 * stripSuffix('data.json', '.json'); // => 'data'
 * stripSuffix('data.yaml', '.json'); // => undefined
 */
export function stripSuffix<Text extends string, const P extends Pattern>(
  text: Text,
  pattern: P,
): StripSuffix<Text, P>;
export function stripSuffix(text: string, pattern: Pattern): string | undefined {
  return typeof text === 'string' && typeof pattern === 'string'
    ? withoutSuffix(text, pattern, undefined)
    : withoutMatch(text, pattern, /* atEnd */ true, undefined);
}

/**
 * Strips `prefix`, then `suffix` from what is left. Returns `undefined` unless both hit.
 *
 * @example
 * stripCircumfix('"hi"', '"', '"'); // => 'hi'
 * stripCircumfix('"', '"', '"'); // => undefined
 */
export function stripCircumfix(text: string, prefix: Pattern, suffix: Pattern): string | undefined {
  const rest = stripPrefix(text, prefix);
  if (rest !== undefined) return stripSuffix(rest, suffix);
  checkPattern(suffix);
  return undefined;
}
