/** Names a value's type and never its content, which may be a secret. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'object' ? Object.prototype.toString.call(value) : typeof value;
}

export function refuse(expected: string, value: unknown): never {
  throw new TypeError(`Cannot match an affix: expected ${expected}, got ${typeOf(value)}`);
}
