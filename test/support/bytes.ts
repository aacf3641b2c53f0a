export const hex = (digits) => Uint8Array.from(Buffer.from(digits, 'hex'));

/** Bytes as hex digits, and any other result as it is. */
export const toHex = (result) =>
  ArrayBuffer.isView(result) ? Buffer.from(result).toString('hex') : result;
