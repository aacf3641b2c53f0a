/**
 * A number of code units that no match exceeds, given a RegExp's outline; Infinity if unbounded.
 * Too high a figure only costs time, so each character counts as a surrogate pair, and syntax that
 * is not named here counts as text.
 */
export function reachOf(shape: string): number {
  const tokens = shape.matchAll(/(\(\?<?[=!])|{(\d+)(?:,(\d*))?}|./g);
  let widestGroup = 0;

  function readGroup(isInLookaround?: string): number {
    let atom = 2;
    let longest = 0; // of the alternatives
    let total = 0; // of the alternative being read
    let last = 0; // the share of `total` that a quantifier would repeat
    for (const [token, lookaround, min, max = min] of tokens) {
      const repeats = token === '*' || token === '+' || max === '' ? Infinity : +max;
      if (token === ')') break;
      if (token === '|') total = 0;
      else if (repeats > 1)
        total += last * (repeats - 1) || 0; // 0 × Infinity is NaN
      else if (token[0] === '(') {
        last = readGroup(isInLookaround || lookaround);
        total += last = lookaround ? 0 : last;
        widestGroup = Math.max(widestGroup, last);
      } else {
        // A backreference spans several tokens, so the rest of its group counts as wide as it may
        // be. In a lookbehind it can even name a group that is still to come.
        if (token === '\\') atom = isInLookaround ? Infinity : Math.max(atom, widestGroup);
        total += last = atom;
      }
      longest = Math.max(longest, total);
    }
    return longest;
  }
  return readGroup();
}
