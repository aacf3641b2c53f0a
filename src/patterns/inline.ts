// The hand-written idioms, with every other kind of pattern behind one call.
//
// They are as fast as by hand only while an engine inlines them into the caller, where a literal
// affix is a constant. So each stays small, goes from its test straight to its result rather than
// through a length, and is a `const`, which V8 trusts not to change. Check with `npm run bench`.
import type { Pattern } from '../../types/results.js';
import { endsWith, slice, startsWith } from './built-ins.js';
import { matchLength, textRefusal } from './match.js';

/** The text less the prefix, or else `miss`. */
export const withoutPrefix = <Miss>(text: string, pattern: Pattern, miss: Miss): string | Miss => {
  if (typeof text !== 'string') throw textRefusal(text);
  if (typeof pattern === 'string')
    return startsWith.call(text, pattern) ? slice.call(text, pattern.length) : miss;
  const length = matchLength(text, pattern, false);
  return length < 0 ? miss : slice.call(text, length);
};

/** The text less the suffix, or else `miss`. */
export const withoutSuffix = <Miss>(text: string, pattern: Pattern, miss: Miss): string | Miss => {
  if (typeof text !== 'string') throw textRefusal(text);
  // `slice(0, -0)` would be empty.
  if (typeof pattern === 'string')
    return endsWith.call(text, pattern) ? slice.call(text, 0, -pattern.length || undefined) : miss;
  const length = matchLength(text, pattern, true);
  return length < 0 ? miss : slice.call(text, 0, -length || undefined);
};

export const isAtStart = (text: string, pattern: Pattern): boolean => {
  if (typeof text !== 'string') throw textRefusal(text);
  return typeof pattern === 'string'
    ? startsWith.call(text, pattern)
    : matchLength(text, pattern, false) >= 0;
};

export const isAtEnd = (text: string, pattern: Pattern): boolean => {
  if (typeof text !== 'string') throw textRefusal(text);
  return typeof pattern === 'string'
    ? endsWith.call(text, pattern)
    : matchLength(text, pattern, true) >= 0;
};
