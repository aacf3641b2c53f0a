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

/** A copy as an array. Throws on an entry that is not a string, a hole included. */
export function stringsOf(entries: Iterable<unknown>, expected: string): string[] {
  return Array.from(entries, (entry) => {
    if (typeof entry === 'string') return entry;
    throw refusal(expected, entry);
  });
}
