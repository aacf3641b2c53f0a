/** Whether a cut before the unit at `index` would part a surrogate pair. */
export const cutsPair = (text: string, index: number): boolean =>
  text.codePointAt(index - 1)! > 0xffff;

/** Whether the last unit is the first half of a pair, which the next chunk may complete. */
export const endsInHalfPair = (text: string): boolean => /[\ud800-\udbff]/.test(text.slice(-1));
