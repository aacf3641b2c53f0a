// V8 refuses too long an entry only after it has read the whole RegExp, which can exhaust memory.
// A part of the entry gets the same refusal cheaply. A fixed limit will not do: Bun takes far more.
import { SURELY_COMPILES } from './compile.js';

// Twice the 32,767 units that V8 takes in one piece. A lone surrogate, or a cased pair under the
// i flag, ends a piece, so a part that has those may pass the trial.
const TRIAL_LENGTH = 2 ** 16;

/** Parts of the longest entry. If the engine cannot compile one, it cannot compile the list. */
export function trialParts(longestFirst: readonly string[], flags: string): string[] {
  const longest = longestFirst[0] ?? '';
  if (longest.length <= SURELY_COMPILES) return [];

  // V8 cuts an entry where others stop beginning like it, and its limit is for each piece.
  const doubled = new RegExp('([^])\\1', flags); // under the i flag, also 'aA'
  const isAlike = (a: string, b: string): boolean => a === b || doubled.test(a + b);
  function sharedLength(entry: string): number {
    let length = 0;
    while (length < entry.length && isAlike(entry[length], longest[length])) length++;
    return length;
  }

  const cuts = longestFirst.map(sharedLength).sort((a, b) => a - b);
  return cuts
    .map((cut, index) => longest.slice(cuts[index - 1] ?? 0, cut).slice(0, TRIAL_LENGTH))
    .filter((part) => part.length > SURELY_COMPILES);
}
