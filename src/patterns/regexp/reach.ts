/**
 * A number of code units that no match exceeds, given a RegExp's outline; Infinity if unbounded.
 * Too high a figure only costs time, so each character counts as a surrogate pair, and syntax that
 * is not named here counts as text.
 */
export const reachOf = (shape: string): number => {
  // A lookaround's opening, an endless quantifier, a counted one, or any one character.
  const tokens = shape.matchAll(/\(\?<?[=!]|([*+]|{\d+,})|{\d*?,?(\d+)}|./g);
  let widestGroup = 2;

  /** @param laterGroups What to allow for groups still to come, which a lookbehind can refer to. */
  const readGroup = (laterGroups: number): number => {
    let longest = 0; // of the alternatives
    let total = 0; // of the alternative being read
    let last = 0; // the share of `total` that a quantifier would repeat
    let atom = 2;
    for (const [token, endless, count] of tokens) {
      if (token === ')') break;
      // A backreference spans several tokens, so the rest of its group counts as wide as it may be.
      if (token === '\\') atom = Math.max(widestGroup, laterGroups);

      if (token === '|') {
        total = 0;
      } else if (endless || +count > 1) {
        total += last * (endless ? Infinity : +count - 1) || 0; // 0 × Infinity is NaN
      } else if (token === '(') {
        total += last = readGroup(laterGroups);
        widestGroup = Math.max(widestGroup, last);
      } else if (token[0] === '(') {
        readGroup(Infinity);
        last = 0;
      } else {
        total += last = atom;
      }
      longest = Math.max(longest, total);
    }
    return longest;
  };
  return readGroup(0);
};
