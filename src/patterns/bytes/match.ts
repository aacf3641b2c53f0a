import { refusal } from '../../errors/refusal.js';
import { isBytes, latin1Of, utf8Of } from './encoding.js';

const PATTERN = 'the pattern to be a Uint8Array, a string or an array of those';
const ENTRY = 'each entry of the array to be a Uint8Array or a string';

/** Gives the length of a Uint8Array, and throws on anything else. */
export const checkedLength = (bytes: Uint8Array): number => {
  if (isBytes(bytes)) return bytes.length;
  throw refusal("the bytes to be a Uint8Array (for a string, use 'str-trim-affix')", bytes);
};

/** The length of the affix at one end of the bytes from `start` to `end`, or -1. 0 is a hit. */
export const byteMatchLength = (
  bytes: Uint8Array,
  pattern: unknown,
  atEnd: boolean,
  start: number,
  end: number,
): number => {
  if (!Array.isArray(pattern))
    return entryLength(bytes, entryOf(pattern, PATTERN), atEnd, start, end);
  let longest = -1;
  for (const entry of pattern) {
    longest = Math.max(longest, entryLength(bytes, entryOf(entry, ENTRY), atEnd, start, end));
  }
  return longest;
};

/** A checked copy of the pattern, as a list that matches the same bytes read as Latin-1. */
export function latin1ListOf(pattern: unknown): string[] {
  const entries = Array.isArray(pattern)
    ? Array.from(pattern, (entry) => entryOf(entry, ENTRY))
    : [entryOf(pattern, PATTERN)];
  return entries.map((entry) => (typeof entry === 'string' ? entry : latin1Of(entry)));
}

const entryOf = (value: unknown, expected: string): Uint8Array | string => {
  if (typeof value === 'string') return utf8Of(value);
  if (isBytes(value)) return value;
  throw refusal(expected, value);
};

const entryLength = (
  bytes: Uint8Array,
  entry: Uint8Array | string,
  atEnd: boolean,
  start: number,
  end: number,
): number => {
  const { length } = entry;
  if (length > end - start) return -1;
  const offset = atEnd ? end - length : start;
  for (let index = 0; index < length; index++) {
    const byte = typeof entry === 'string' ? entry.charCodeAt(index) : entry[index];
    if (bytes[offset + index] !== byte) return -1;
  }
  return length;
};
