import { brokenRule, refusal } from '../../errors/refusal.js';
import { stringsOf } from '../collection.js';
import { memoize } from '../memo.js';
import { compileOrRefuse } from './compile.js';
import { alternation, longestOf } from './literals.js';

/**
 * A pattern that matches an entry only as whole segments; of several, the longest. An entry's
 * trailing separators are ignored, and the separator beside the match stays in the text.
 * Nothing is normalised or decoded, so it is no guard against `..`.
 *
 * @param separators The characters that divide segments.
 * @example
 * stripPrefix('/news/a', segments('/news')); // => '/a'
 * stripPrefix('/news-old/a', segments('/news')); // => undefined
 * stripSuffix('a.example.com', segments('example.com', '.')); // => 'a.'
 */
export function segments(entries: string | readonly string[], separators: string = '/'): RegExp {
  const expected = 'the separators to be a string of one character or more';
  if (typeof separators !== 'string') throw refusal(expected, separators);
  if (separators === '') throw brokenRule(expected);
  if (typeof entries === 'string') return segmentsOfString(separators)(entries);
  if (!Array.isArray(entries))
    throw refusal('segments to be given a string or an array of strings', entries);
  return wholeSegments(stringsOf(entries, 'each entry of segments to be a string'), separators);
}

function wholeSegments(entries: string[], separators: string): RegExp {
  const separatorSet = new Set(separators);
  const other = `[^${separators.replace(/[\\\]-]/g, '\\$&')}]`;

  const afterBoundary: string[] = [];
  const anywhere: string[] = [];
  for (const entry of entries.filter((entry) => entry !== '')) {
    const chars = Array.from(entry);
    const [first] = chars;
    while (separatorSet.has(chars[chars.length - 1])) chars.pop();
    const literal = chars.join('');
    if (separatorSet.has(first)) anywhere.push(literal);
    // Under `ignoreCase`, a separator that is a letter can begin an entry of either list.
    if (!separatorSet.has(first) || (hasCase(first) && literal !== '')) afterBoundary.push(literal);
  }

  // One lookbehind serves a whole list. V8 then merges the entries by their first characters.
  const branches: string[] = [];
  if (afterBoundary.length > 0) branches.push(`(?<!${other})(?:${longestOf(afterBoundary)})`);
  if (anywhere.length > 0) branches.push(longestOf(anywhere));
  const orEmpty = entries.includes('') ? '|' : '';
  return compileOrRefuse(`(?:${alternation(branches)})(?!${other})${orEmpty}`, 'u');
}

const hasCase = (char: string): boolean => char.toLowerCase() !== char.toUpperCase();

const segmentsOfString = /* @__PURE__ */ memoize((separators) =>
  memoize((entry) => wholeSegments([entry], separators)),
);
