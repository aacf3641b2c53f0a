import type { Pattern } from '../../types/results.js';
import { matchLength } from './match.js';
import { regExpEdge } from './regexp/edge.js';
import { isRegExp } from './regexp/match.js';

/** What a pattern can say about the edge of a text that is not yet whole. */
export interface Edge {
  /** How many units at the edge the methods below need to see. */
  readonly span: number;
  /** Whether more text could still change what the prefix matches. */
  isPrefixOpen(head: string): boolean;
  /** How many units at the end could still be, or become, part of the suffix. */
  openSuffixLength(tail: string): number;
  /** The length of the match once the edge is settled, or -1. */
  matchLength(window: string, atEnd: boolean): number;
}

export function edgeOf(pattern: Pattern, maxLength?: number): Edge {
  if (typeof pattern === 'string') return listEdge([pattern]);
  if (typeof pattern === 'function') return charEdge(pattern);
  return isRegExp(pattern) ? regExpEdge(pattern, maxLength) : listEdge(pattern);
}

function charEdge(accepts: (char: string) => boolean): Edge {
  return {
    span: 2,
    isPrefixOpen: (head) => /^[\ud800-\udbff]?$/.test(head),
    openSuffixLength: () => 1,
    matchLength: (window, atEnd) => matchLength(window, accepts, atEnd),
  };
}

// Sorting a long list from `anyOf` is worth doing once. Any other list is a stream's own copy.
const listEdges = /* @__PURE__ */ new WeakMap<readonly string[], Edge>();

export function listEdge(list: readonly string[]): Edge {
  if (!listEdges.has(list)) listEdges.set(list, sortedEdge(list));
  return listEdges.get(list)!;
}

function sortedEdge(list: readonly string[]): Edge {
  const sorted = list.slice().sort();

  /** Whether an entry begins with `start`. If any does, the first from `lowest` on does. */
  function beginsEntry(start: string, lowest = start): boolean {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < lowest) low = middle + 1;
      else high = middle;
    }
    return low < sorted.length && sorted[low].startsWith(start);
  }

  return {
    span: list.reduce((longest, { length }) => Math.max(longest, length), 0),
    isPrefixOpen: (head) => beginsEntry(head, `${head}\0`), // an entry longer than `head`
    openSuffixLength(tail): number {
      while (tail && !beginsEntry(tail)) tail = tail.slice(1);
      return tail.length;
    },
    matchLength: (window, atEnd) => matchLength(window, list, atEnd),
  };
}
