import { refusal } from '../../errors/refusal.js';
import type { Edge } from '../edges.js';
import { regExpLength } from './match.js';
import { reachOf } from './reach.js';
import { outline } from './syntax.js';

export function regExpEdge(pattern: RegExp, maxLength: number = sightOf(pattern)): Edge {
  return {
    // One unit more, or `^`, `$` and `\b` would take the window's edge for the text's.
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

/** No fewer code units than the RegExp can match or look at: its reach, with lookarounds as groups. */
function sightOf({ source, flags }: RegExp): number {
  const shape = outline(source, flags);
  if (/[*+\\]|{\d+,}/.test(shape)) {
    throw refusal(
      'maxLength, the most code units that a RegExp with *, +, {n,} or a backreference can match or look at',
      undefined,
    );
  }
  return reachOf(shape.replace(/\(\?<?[=!]/g, '('));
}
