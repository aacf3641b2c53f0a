// A "Latin-1" string holds one byte in each code unit, so that code for strings can match bytes.
import { brokenRule } from '../../errors/refusal.js';
import { memoize } from '../memo.js';

const classOf: (this: unknown) => unknown = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Uint8Array.prototype),
  Symbol.toStringTag,
)!.get!;

/** The built-in getter knows every realm, but on Bun it costs as much as a trim, so it comes last. */
export const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) &&
  (value instanceof Uint8Array || classOf.call(value) === 'Uint8Array');

export function latin1Of(bytes: Uint8Array, start: number = 0, end: number = bytes.length): string {
  let text = '';
  for (let index = start; index < end; index++) text += String.fromCharCode(bytes[index]);
  return text;
}

/** A string's UTF-8 bytes as Latin-1. ASCII is that already. */
export function utf8Of(text: string): string {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f) return encode(text);
  }
  return text;
}

// TextEncoder is not part of the language, and would turn a lone surrogate into U+FFFD.
const encode = /* @__PURE__ */ memoize((text) => {
  try {
    return encodeURIComponent(text).replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
  } catch {
    throw brokenRule('a pattern without a lone surrogate, which has no UTF-8 bytes');
  }
});
