import type { Pattern } from '../../types/results.js';
import { trimPrefix as plainPrefix, trimSuffix as plainSuffix } from '../functions/trim.js';

// Local constants, and a string receiver passed straight on, for the reason given in trim.ts.
const trimPrefix = plainPrefix;
const trimSuffix = plainSuffix;

/** Converts a receiver as built-in methods do. The functions then refuse null and undefined. */
export function textOf(receiver: string): string {
  return receiver == null ? receiver : `${receiver}`;
}

export class TrimMethods {
  trimPrefix(this: string, pattern: Pattern): string {
    return trimPrefix(typeof this === 'string' ? this : textOf(this), pattern);
  }

  trimSuffix(this: string, pattern: Pattern): string {
    return trimSuffix(typeof this === 'string' ? this : textOf(this), pattern);
  }
}
