import { hasStringSets, outline } from './regexp-syntax.js';

/** A lookaround's opening, a counted quantifier, or any one character of an outline. */
const TOKEN = /\(\?<?[=!]|{(\d+)(?:,(\d*))?}|./g;

/** Well above the longest emoji sequence, in code units. */
const EMOJI_REACH = 64;

/** How often a token may repeat what precedes it, or 0 if it is not such a quantifier. */
function repeatsOf([token, min, max = min]: RegExpMatchArray): number {
  if (token === '*' || token === '+' || max === '') return Infinity;
  return Number(max ?? 0);
}

/**
 * A number of code units that no match of the RegExp exceeds; Infinity for an unbounded one.
 * Too high a figure only costs time, so alternatives are added up and other syntax counts as text.
 */
export function reachOf({ source, flags }: RegExp): number {
  const outer: { total: number; atom: number; isLookaround: boolean }[] = [];
  let atom = hasStringSets(source, flags) ? source.length + EMOJI_REACH : 2;
  let total = 0; // of the group being read
  let last = 0; // the share of `total` that a quantifier would repeat
  let widestGroup = 0;

  for (const match of outline(source, flags).matchAll(TOKEN)) {
    const [token] = match;
    const repeats = repeatsOf(match);
    if (repeats > 1) {
      if (last > 0) total += last * (repeats - 1); // 0 × Infinity would be NaN
    } else if (token[0] === '(') {
      outer.push({ total, atom, isLookaround: token !== '(' });
      total = last = 0;
    } else if (token === ')') {
      const group = outer.pop()!;
      last = group.isLookaround ? 0 : total;
      atom = group.atom;
      widestGroup = Math.max(widestGroup, last);
      total = group.total + last;
    } else {
      // A backreference spans several tokens, so the rest of its group counts as wide as it may be.
      // In a lookbehind it can even name a group that is still to come.
      if (token === '\\') {
        atom = outer.some((group) => group.isLookaround) ? Infinity : Math.max(atom, widestGroup);
      }
      total += last = atom;
    }
  }
  return total;
}
