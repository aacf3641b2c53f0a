// The hand-written idioms, with every other kind of pattern behind one call.
//
// They are as fast as by hand only while an engine inlines them into the caller, where `atEnd` and a
// literal affix are constants. So each is a `const`, which V8 trusts not to change; goes from its
// test straight to its result, not through a length; and is small, as JavaScriptCore reliably
// inlines only 170 bytes of bytecode, and each `call` takes a third of that. See `npm run bench`.
//
// The built-ins are named in full. This code sees every internal form of string, so V8 would look
// up `text.slice` anew at each call; and a bundler may turn a `const` that held one into a `var`.
import type { Pattern } from '../../types/results.js';
import { matchLength, textRefusal } from './match.js';

/** The text less the affix, or else `miss`. */
export const without = <Miss>(
  text: string,
  pattern: Pattern,
  atEnd: boolean,
  miss: Miss,
): string | Miss => {
  if (typeof text !== 'string') throw textRefusal(text);
  if (typeof pattern !== 'string') return withoutOther(text, pattern, atEnd, miss);
  return hasString(text, pattern, atEnd) ? drop(text, pattern.length, atEnd) : miss;
};

export const has = (text: string, pattern: Pattern, atEnd: boolean): boolean => {
  if (typeof text !== 'string') throw textRefusal(text);
  if (typeof pattern !== 'string') return matchLength(text, pattern, atEnd) >= 0;
  return hasString(text, pattern, atEnd);
};

const withoutOther = <Miss>(
  text: string,
  pattern: Pattern,
  atEnd: boolean,
  miss: Miss,
): string | Miss => {
  const length = matchLength(text, pattern, atEnd);
  return length < 0 ? miss : drop(text, length, atEnd);
};

export const hasString = (text: string, affix: string, atEnd: boolean): boolean =>
  atEnd
    ? String.prototype.endsWith.call(text, affix)
    : String.prototype.startsWith.call(text, affix);

// `slice(0, -0)` would be empty.
const drop = (text: string, length: number, atEnd: boolean): string =>
  atEnd
    ? String.prototype.slice.call(text, 0, -length || undefined)
    : String.prototype.slice.call(text, length);
