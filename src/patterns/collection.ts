import { refusal } from '../errors/refusal.js';

/** Throws on all but an iterable, and on a string: one character at a time is never what was meant. */
export function checkCollection(strings: Iterable<string>, role: string): void {
  if (
    typeof strings === 'string' ||
    strings instanceof String ||
    typeof strings?.[Symbol.iterator] !== 'function'
  ) {
    throw refusal(`${role} to be an array or other iterable of strings`, strings);
  }
}

export function checkedEntry(entry: unknown, builder: string): string {
  if (typeof entry === 'string') return entry;
  throw refusal(`each entry of ${builder} to be a string`, entry);
}
