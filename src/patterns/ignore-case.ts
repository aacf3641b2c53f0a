import { refusal } from '../errors/refusal.js';

/**
 * A pattern that matches the given text, or the longest of several, in any case.
 * Unlike `toLowerCase`, it leaves the rest of the text, and every length, as it was.
 *
 * @example
 * trimPrefix('bEARER Qz', ignoreCase('Bearer ')); // => 'Qz'
 */
export function ignoreCase(literals: string | readonly string[]): RegExp {
  const list: unknown[] = Array.isArray(literals) ? Array.from(literals) : [literals];
  const alternatives = list
    .map((entry) => {
      if (typeof entry === 'string') return entry;
      throw refusal('ignoreCase to be given a string or an array of strings', entry);
    })
    .sort((a, b) => b.length - a.length)
    .map((entry) => entry.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(alternatives.length > 0 ? alternatives.join('|') : '[]', 'iu');
}
