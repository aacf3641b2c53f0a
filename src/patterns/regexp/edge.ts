import { refusal } from '../../errors/refusal.js';
import type { Edge } from '../edges.js';
import { regExpLength } from './match.js';

export function regExpEdge(pattern: RegExp, maxLength: number | undefined): Edge {
  if (maxLength === undefined)
    throw refusal(
      'maxLength, the most code units a RegExp can match or look at, to be a positive integer',
      maxLength,
    );
  return {
    // One unit past the longest match, or `^`, `$` and `\b` would take the window's edge for the text's.
    span: maxLength + 1,
    isPrefixOpen: (head) => head.length <= maxLength,
    openSuffixLength: () => maxLength,
    // The window is the same for every cutting. A match that fills it is too long, and so a miss.
    matchLength(window, atEnd): number {
      const length = regExpLength(window, pattern, atEnd);
      return length > maxLength ? -1 : length;
    },
  };
}
