/** Names a value's type and never its content, which may be a secret. */
export const typeOf = (value: unknown): string =>
  value === null ? 'null' : typeof value === 'object' ? {}.toString.call(value) : typeof value;

export const refusal = (expected: string, value: unknown): TypeError =>
  new TypeError(`Cannot match an affix: expected ${expected}, got ${typeOf(value)}`);
