// The three questions about a RegExp that its tokens answer. A length is in code units, and is an
// upper bound: too high a figure only costs time.
import { Kind, tokensOf, type Token } from './tokens.js';

const FORWARDS_ONLY = [
  // Each offers a choice, which made from the right may not give the leftmost match.
  Kind.Or,
  Kind.Strings,
  Kind.LazyQuantifier,
  // Reading backwards turns the groups' order round, and adds one.
  Kind.Backreference,
  Kind.NextGroupNumber,
  // V8 gets it wrong in a lookbehind.
  Kind.ModifierGroup,
];

/** Whether to read a suffix backwards from the end, rather than search for it forwards. */
export function canReadBackwards(tokens: Token[], flags: string): boolean {
  const repeatsGroup = tokens.some(
    ({ kind }, index) => kind === Kind.Quantifier && tokens[index - 1].kind === Kind.Close,
  );
  // A `^` ahead of any lookaround holds at index 0 alone, so one try forwards settles it.
  const first = tokens.find(({ kind }) => kind === Kind.Caret || kind === Kind.Lookaround);
  const isAnchored = first?.kind === Kind.Caret && !/m/.test(flags);
  return !repeatsGroup && !isAnchored && !tokens.some(({ kind }) => FORWARDS_ONLY.includes(kind));
}

/** How long a match can be; Infinity if there is no bound. */
export function longestMatch(tokens: Token[]): number {
  const unread = tokens.values();
  let widestGroup = 0;

  /** Reads to the end of the group that is open, and gives its longest alternative. */
  const readGroup = (inLookaround: boolean): number => {
    let longest = 0;
    let earlierTerms = 0;
    let lastTerm = 0; // what a quantifier would repeat
    for (const { kind, max = 1 } of unread) {
      if (kind === Kind.Close) break;
      if (kind === Kind.Or) {
        earlierTerms = lastTerm = 0;
      } else if (kind === Kind.Quantifier || kind === Kind.LazyQuantifier) {
        lastTerm = lastTerm * max || 0; // 0 × Infinity is NaN
      } else {
        earlierTerms += lastTerm;
        lastTerm = readTerm(kind, inLookaround) * max;
      }
      longest = Math.max(longest, earlierTerms + lastTerm);
    }
    return longest;
  };

  const readTerm = (kind: Kind, inLookaround: boolean): number => {
    if (kind === Kind.Group || kind === Kind.ModifierGroup) {
      const width = readGroup(inLookaround);
      widestGroup = Math.max(widestGroup, width);
      return width;
    }
    if (kind === Kind.Lookaround) {
      readGroup(true); // takes no text, but its groups can be referred to
      return 0;
    }
    // A lookbehind runs from right to left, so it can refer to a group that is not yet read.
    if (kind === Kind.Backreference) return inLookaround ? Infinity : widestGroup;
    return 2; // a character may be a surrogate pair
  };

  return readGroup(false);
}

/** How far it can match or look; Infinity if it has `*`, `+`, `{n,}` or a backreference. */
export function farthestLook({ source, flags }: RegExp): number {
  const tokens = tokensOf(source, flags);
  if (tokens.some(({ kind, max }) => kind === Kind.Backreference || max === Infinity))
    return Infinity;
  return longestMatch(
    tokens.map((token) => (token.kind === Kind.Lookaround ? { kind: Kind.Group } : token)),
  );
}
