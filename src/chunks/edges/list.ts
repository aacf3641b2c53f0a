import { matchLength } from '../../patterns/match.js';
import type { Edge } from './edge.js';

/** The entries that begin with the `depth` units read so far: `sorted` from `low` up to `high`. */
interface Candidates {
  readonly sorted: readonly string[];
  readonly low: number;
  readonly high: number;
  readonly depth: number;
}

export function listEdge(list: readonly string[]): Edge {
  const { everyEntry, longest } = prepared(list);
  let candidates = everyEntry;
  let openSuffix = '';
  return {
    span: longest,
    isPrefixOpen(next): boolean {
      candidates = narrowed(candidates, next);
      const { sorted, low, high, depth } = candidates;
      // An entry that is already whole sorts before those that go on.
      return low < high && sorted[high - 1].length > depth;
    },
    openSuffixLength(next): number {
      openSuffix += next;
      candidates = narrowed(candidates, next);
      while (openSuffix !== '' && candidates.low === candidates.high) {
        openSuffix = openSuffix.slice(1);
        candidates = narrowed(everyEntry, openSuffix);
      }
      return openSuffix.length;
    },
    matchLength: (window, atEnd) => matchLength(window, list, atEnd),
  };
}

/** The candidates that go on with `next`. */
function narrowed({ sorted, low, high, depth }: Candidates, next: string): Candidates {
  const end = depth + next.length;

  function firstWhere(isPast: (part: string) => boolean): number {
    let from = low;
    let to = high;
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (isPast(sorted[middle].slice(depth, end))) to = middle;
      else from = middle + 1;
    }
    return from;
  }

  return {
    sorted,
    low: firstWhere((part) => part >= next),
    high: firstWhere((part) => part > next),
    depth: end,
  };
}

type PreparedList = { everyEntry: Candidates; longest: number };

// Sorting a long list from `anyOf` is worth doing once. Any other list is a stream's own copy.
const preparedLists = /* @__PURE__ */ new WeakMap<readonly string[], PreparedList>();

function prepared(list: readonly string[]): PreparedList {
  if (!preparedLists.has(list)) {
    preparedLists.set(list, {
      everyEntry: { sorted: list.slice().sort(), low: 0, high: list.length, depth: 0 },
      longest: list.reduce((longest, { length }) => Math.max(longest, length), 0),
    });
  }
  return preparedLists.get(list)!;
}
