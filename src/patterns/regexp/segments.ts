import { brokenRule, refusal } from '../../errors/refusal.js';
import { checkedEntry } from '../collection.js';
import { suffixLength } from '../match.js';
import { memoize } from '../memo.js';
import { checkSourceLength, compileOrRefuse } from './compile.js';
import { alternation, Literals } from './literals.js';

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
  checkSourceLength(separators.length);
  if (typeof entries === 'string') return segmentsOfString(separators)(entries);
  if (!Array.isArray(entries))
    throw refusal('segments to be given a string or an array of strings', entries);
  return wholeSegments(entries, separators);
}

function wholeSegments(entries: readonly unknown[], separators: string): RegExp {
  const separatorSet = new Set(separators);
  const isSeparator = (char: string): boolean => separatorSet.has(char);
  const other = `[^${separators.replace(/[\\\]-]/g, '\\$&')}]`;

  const afterBoundary = new Literals();
  const anywhere = new Literals();
  for (const entry of entries) {
    let literal = checkedEntry(entry, 'segments');
    if (literal === '') continue;
    // Not `[first] = literal`, which takes half a surrogate pair after loose transpiling.
    const first = String.fromCodePoint(literal.codePointAt(0)!);
    for (let length; (length = suffixLength(literal, isSeparator)) > 0;)
      literal = literal.slice(0, -length);
    if (isSeparator(first)) anywhere.add(literal);
    // Under `ignoreCase`, a separator that is a letter can begin an entry of either list.
    if (!isSeparator(first) || (hasCase(first) && literal !== '')) afterBoundary.add(literal);
  }

  // One lookbehind serves a whole list. V8 then merges the entries by their first characters.
  const branches: string[] = [];
  if (!afterBoundary.isEmpty) branches.push(`(?<!${other})(?:${afterBoundary.toSource('u')})`);
  if (!anywhere.isEmpty) branches.push(anywhere.toSource('u'));
  const orEmpty = entries.includes('') ? '|' : '';
  return compileOrRefuse(`(?:${alternation(branches)})(?!${other})${orEmpty}`, 'u');
}

const hasCase = (char: string): boolean => char.toLowerCase() !== char.toUpperCase();

const segmentsOfString = /* @__PURE__ */ memoize((separators) =>
  memoize((entry) => wholeSegments([entry], separators)),
);
