// The functions for a Uint8Array. Each result is the input itself, or a view of it.
import { byteMatchLength, checkedLength } from '../patterns/bytes/match.js';

/** Those bytes, a string's UTF-8 bytes, or the longest matching entry of an array of either. */
export type BytePattern = Uint8Array | string | readonly (Uint8Array | string)[];

const prefixLength = (bytes: Uint8Array, pattern: BytePattern): number =>
  byteMatchLength(bytes, pattern, false, 0, checkedLength(bytes));

const suffixLength = (bytes: Uint8Array, pattern: BytePattern): number =>
  byteMatchLength(bytes, pattern, true, 0, checkedLength(bytes));

/**
 * A view without one match of `pattern` at the start, or the bytes unchanged.
 *
 * @example
 * trimPrefix(Uint8Array.of(0xef, 0xbb, 0xbf, 0xc8), '\uFEFF'); // => Uint8Array.of(0xc8)
 */
export function trimPrefix<Bytes extends Uint8Array>(bytes: Bytes, pattern: BytePattern): Bytes {
  return stripPrefix(bytes, pattern) ?? bytes;
}

/**
 * A view without one match of `pattern` at the end, or the bytes unchanged.
 *
 * @example
 * trimSuffix(Uint8Array.of(0xc8, 0x0a), ['\n', '\r\n']); // => Uint8Array.of(0xc8)
 */
export function trimSuffix<Bytes extends Uint8Array>(bytes: Bytes, pattern: BytePattern): Bytes {
  return stripSuffix(bytes, pattern) ?? bytes;
}

/**
 * A view without one match of `pattern` at the start, or `undefined` on a miss.
 *
 * @example
 * stripPrefix(Uint8Array.of(1, 2), Uint8Array.of(2)); // => undefined
 */
export function stripPrefix<Bytes extends Uint8Array>(
  bytes: Bytes,
  pattern: BytePattern,
): Bytes | undefined {
  const length = prefixLength(bytes, pattern);
  return length < 0 ? undefined : (bytes.subarray(length) as Bytes);
}

/**
 * A view without one match of `pattern` at the end, or `undefined` on a miss.
 *
 * @example
 * stripSuffix(Uint8Array.of(1, 2), Uint8Array.of(2)); // => Uint8Array.of(1)
 */
export function stripSuffix<Bytes extends Uint8Array>(
  bytes: Bytes,
  pattern: BytePattern,
): Bytes | undefined {
  const length = suffixLength(bytes, pattern);
  return length < 0 ? undefined : (bytes.subarray(0, bytes.length - length) as Bytes);
}

/**
 * Strips `prefix`, then `suffix` from what is left. Returns `undefined` unless both hit.
 *
 * @example
 * stripCircumfix(Uint8Array.of(2, 0xc8, 3), '\x02', '\x03'); // => Uint8Array.of(0xc8)
 */
export function stripCircumfix<Bytes extends Uint8Array>(
  bytes: Bytes,
  prefix: BytePattern,
  suffix: BytePattern,
): Bytes | undefined {
  const rest = stripPrefix(bytes, prefix);
  const inner = stripSuffix(rest ?? bytes, suffix); // which checks the suffix after a miss too
  return rest && inner;
}

/**
 * A view without the repeats of `pattern` at the start.
 *
 * @example
 * trimStartMatches(Uint8Array.of(0, 0, 1, 0), '\0'); // => Uint8Array.of(1, 0)
 */
export function trimStartMatches<Bytes extends Uint8Array>(
  bytes: Bytes,
  pattern: BytePattern,
): Bytes {
  const end = checkedLength(bytes);
  let start = 0;
  for (let length; (length = byteMatchLength(bytes, pattern, false, start, end)) > 0;)
    start += length;
  return bytes.subarray(start) as Bytes;
}

/**
 * A view without the repeats of `pattern` at the end.
 *
 * @example
 * trimEndMatches(Uint8Array.of(0, 1, 0, 0), '\0'); // => Uint8Array.of(0, 1)
 */
export function trimEndMatches<Bytes extends Uint8Array>(
  bytes: Bytes,
  pattern: BytePattern,
): Bytes {
  let end = checkedLength(bytes);
  for (let length; (length = byteMatchLength(bytes, pattern, true, 0, end)) > 0;) end -= length;
  return bytes.subarray(0, end) as Bytes;
}

/**
 * A view without the repeats of `pattern` at the start, and then at the end.
 *
 * @example
 * trimMatches(Uint8Array.of(0, 1, 0, 0), '\0'); // => Uint8Array.of(1)
 */
export function trimMatches<Bytes extends Uint8Array>(bytes: Bytes, pattern: BytePattern): Bytes {
  return trimEndMatches(trimStartMatches(bytes, pattern), pattern);
}

/**
 * Whether `stripPrefix` would hit.
 *
 * @example
 * hasPrefix(Uint8Array.of(0x50, 0x4b, 3, 4), 'PK'); // => true
 */
export function hasPrefix(bytes: Uint8Array, pattern: BytePattern): boolean {
  return prefixLength(bytes, pattern) >= 0;
}

/**
 * Whether `stripSuffix` would hit.
 *
 * @example
 * hasSuffix(Uint8Array.of(0xc8, 0x0a), '\n'); // => true
 */
export function hasSuffix(bytes: Uint8Array, pattern: BytePattern): boolean {
  return suffixLength(bytes, pattern) >= 0;
}
