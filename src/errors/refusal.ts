/** Names a value's type and never its content, which may be a secret. */
export const typeOf = (value: unknown): string =>
  value === null ? 'null' : typeof value === 'object' ? {}.toString.call(value) : typeof value;

/** For a value or a combination that is wrong although its type is right. */
export const brokenRule = (expected: string): TypeError =>
  new TypeError(`Cannot match an affix: expected ${expected}`);

/** For a value of the wrong type. */
export const refusal = (expected: string, value: unknown): TypeError =>
  brokenRule(`${expected}, got ${typeOf(value)}`);
