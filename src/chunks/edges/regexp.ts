import { brokenRule } from '../../errors/refusal.js';
// eslint-disable-next-line no-restricted-imports -- only a stream asks how far a RegExp looks
import { farthestLook } from '../../patterns/regexp/analysis.js';
import { regExpLength } from '../../patterns/regexp/match.js';
import { cutsPair, endsInHalfPair } from '../surrogates.js';
import type { Edge } from './edge.js';

/**
 * The RegExp sees a window that is the same for every cutting: `maxLength` units and a spare
 * character, without which `^`, `$` and `\b` would take the window's edge for the text's.
 */
export function regExpEdge(pattern: RegExp, maxLength: number = safeMaxLength(pattern)): Edge {
  // The spare character is one unit, or two where the RegExp would misread half a pair.
  const readsPairs = /[uv]/.test(pattern.flags);
  const width = maxLength + 1;

  function windowOf(text: string, atEnd: boolean): string {
    if (text.length <= width) return text;
    if (readsPairs && cutsPair(text, atEnd ? text.length - width : width)) return text;
    return atEnd ? text.slice(-width) : text.slice(0, width);
  }

  let headLength = 0;
  let awaitsHalf = false;
  return {
    span: width + 1,
    isPrefixOpen(next): boolean {
      headLength += next.length;
      if (next !== '') awaitsHalf = readsPairs && endsInHalfPair(next);
      return headLength < width || (headLength === width && awaitsHalf);
    },
    openSuffixLength: () => maxLength,
    // A match that takes the spare character is too long, and so a miss.
    matchLength(text, atEnd): number {
      const length = regExpLength(windowOf(text, atEnd), pattern, atEnd);
      return length > maxLength ? -1 : length;
    },
  };
}

function safeMaxLength(pattern: RegExp): number {
  const farthest = farthestLook(pattern);
  if (farthest < Infinity) return farthest;
  throw brokenRule(
    'the option maxLength for a RegExp with *, +, {n,} or a backreference: the most code units that it can match or look at',
  );
}
