import type { Pattern } from '../types/results.js';
import { trimPrefix, trimSuffix } from './trim.js';

/** Converts a receiver as built-in methods do. The functions then refuse null and undefined. */
export function textOf(receiver: string): string {
  return typeof receiver === 'string' || receiver == null ? receiver : `${receiver as string}`;
}

export class TrimMethods {
  trimPrefix(this: string, pattern: Pattern): string {
    return trimPrefix(textOf(this), pattern);
  }

  trimSuffix(this: string, pattern: Pattern): string {
    return trimSuffix(textOf(this), pattern);
  }
}
