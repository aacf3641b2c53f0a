import type { Pattern } from '../../types/results.js';
import { startsWith } from './built-ins.js';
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

function listEdge(list: readonly string[]): Edge {
  return {
    span: list.reduce((longest, { length }) => Math.max(longest, length), 0),
    isPrefixOpen: (head) =>
      list.some((entry) => entry.length > head.length && startsWith.call(entry, head)),
    openSuffixLength(tail): number {
      let open = tail;
      while (open && !list.some((entry) => startsWith.call(entry, open))) open = open.slice(1);
      return open.length;
    },
    matchLength: (window, atEnd) => matchLength(window, list, atEnd),
  };
}
