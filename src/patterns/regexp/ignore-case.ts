import { checkedEntry } from '../collection.js';
import { memoize } from '../memo.js';
import { checkSourceLength, compileOrRefuse } from './compile.js';
import { Literals } from './literals.js';
import { isRegExp, notRegExp } from './recognise.js';

/**
 * A pattern that matches the given text, or the longest of several, in any case.
 * Unlike `toLowerCase`, it leaves the rest of the text, and every length, as it was.
 * Given a RegExp, it returns a copy with the `i` flag.
 *
 * @example
 * trimPrefix('bEARER Qz', ignoreCase('Bearer ')); // => 'Qz'
 * trimPrefix('/API/v1', ignoreCase(segments('/api'))); // => '/v1'
 */
export function ignoreCase(literals: string | readonly string[] | RegExp): RegExp {
  if (typeof literals === 'string') {
    checkSourceLength(literals.length); // before the memo reads all of it
    return caselessString(literals);
  }
  // An array is ruled out first, as `isRegExp` is slow to say no.
  if (Array.isArray(literals)) return caseless(literals);
  if (isRegExp(literals))
    return compileOrRefuse(literals.source, `${literals.flags.replace('i', '')}i`);
  throw notRegExp('ignoreCase to be given a RegExp, a string or an array of strings', literals);
}

function caseless(entries: readonly unknown[]): RegExp {
  const literals = new Literals();
  for (const entry of entries) literals.add(checkedEntry(entry, 'ignoreCase'));
  return compileOrRefuse(literals.toSource('iu'), 'iu');
}

const caselessString = /* @__PURE__ */ memoize((literal) => caseless([literal]));
