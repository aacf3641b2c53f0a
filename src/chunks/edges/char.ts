import { matchLength } from '../../patterns/match.js';
import { endsInHalfPair } from '../surrogates.js';
import type { Edge } from './edge.js';

export function charEdge(accepts: (char: string) => boolean): Edge {
  let head = '';
  return {
    span: 2,
    isPrefixOpen(next): boolean {
      head += next;
      return head === '' || (head.length === 1 && endsInHalfPair(head));
    },
    openSuffixLength: () => 1,
    matchLength: (window, atEnd) => matchLength(window, accepts, atEnd),
  };
}
