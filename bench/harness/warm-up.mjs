import { do_not_optimize } from 'mitata';
import { flatten } from './texts.mjs';

const PATTERNS = [
  'a',
  'abc',
  'жук',
  'long enough to be a rope',
  ['a', 'c'],
  (char) => char === 'a',
  /[ac]/,
  /a|c/,
];

/** Each internal form of string: interned, flat, joined and sliced, in one and in two bytes. */
const formsOf = (round) =>
  ['abc', 'xyz', 'жук'].flatMap((interned) => {
    const long = () => `${interned} ${round}, long enough to be a rope of ${interned}`;
    return [interned, flatten(long()), long(), flatten(`-${long()}`).slice(1)];
  });

/** Real programs use several kinds of pattern and of string, which leaves engines less to assume. */
export function warmUp(library) {
  for (let round = 0; round < 5000; round++) {
    for (const text of formsOf(round)) {
      for (const pattern of PATTERNS) {
        library.trimSuffix(library.trimPrefix(text, pattern), pattern);
        library.stripSuffix(library.stripPrefix(text, pattern) ?? text, pattern);
        do_not_optimize(library.hasPrefix(text, pattern) !== library.hasSuffix(text, pattern));
        text.trimPrefix(pattern).trimSuffix(pattern);
        (text.stripPrefix(pattern) ?? text).stripSuffix(pattern);
        do_not_optimize(text.hasPrefix(pattern) !== text.hasSuffix(pattern));
      }
    }
  }
}
