import type { Replacement } from '../../types/parts.js';
import type { Pattern } from '../../types/results.js';
import { refusal } from '../errors/refusal.js';
import { splitPrefix, splitSuffix } from './split.js';

/**
 * Replaces one match of `pattern` at the start, or returns the text unchanged.
 * The replacement is a function of the match, or plain text: unlike in `replace`, `$&` means
 * nothing.
 *
 * @example
 * replacePrefix('~/notes', '~', '/home/me'); // => '/home/me/notes'
 */
export function replacePrefix<const P extends Pattern>(
  text: string,
  pattern: P,
  replacement: Replacement<P>,
): string;
export function replacePrefix(
  text: string,
  pattern: Pattern,
  replacement: Replacement<string>,
): string {
  const parts = splitPrefix(text, pattern);
  checkReplacement(replacement);
  return parts ? textFor(parts[0], replacement) + parts[1] : text;
}

/**
 * Replaces one match of `pattern` at the end, or returns the text unchanged.
 * The replacement is a function of the match, or plain text: unlike in `replace`, `$&` means
 * nothing.
 *
 * @example
 * replaceSuffix('app.tsx', ['.ts', '.tsx'], '.js'); // => 'app.js'
 */
export function replaceSuffix<const P extends Pattern>(
  text: string,
  pattern: P,
  replacement: Replacement<P>,
): string;
export function replaceSuffix(
  text: string,
  pattern: Pattern,
  replacement: Replacement<string>,
): string {
  const parts = splitSuffix(text, pattern);
  checkReplacement(replacement);
  return parts ? parts[0] + textFor(parts[1], replacement) : text;
}

function checkReplacement(replacement: unknown): void {
  if (typeof replacement !== 'string' && typeof replacement !== 'function') {
    throw refusal('the replacement to be a string or a function', replacement);
  }
}

function textFor(affix: string, replacement: Replacement<string>): string {
  const text = typeof replacement === 'string' ? replacement : replacement(affix);
  if (typeof text !== 'string') throw refusal('the replacement function to return a string', text);
  return text;
}
