/**
 * Copies the methods of a class to `String.prototype`: all of them, or none.
 *
 * Like built-in methods, a class's are not constructors. They also stay in strict mode if a bundler
 * drops 'use strict', which would otherwise turn a null receiver into the global object.
 */
export function install(holder: { prototype: object }): void {
  const methods = holder.prototype as Record<string, unknown>;
  const names = Object.getOwnPropertyNames(methods).filter((name) => name !== 'constructor');

  const locked = names.find(isLocked);
  if (locked) {
    throw new TypeError(
      `Cannot install String.prototype.${locked}: it is locked; use the plain functions from 'str-trim-affix'`,
    );
  }

  for (const name of names) {
    Object.defineProperty(String.prototype, name, {
      value: methods[name],
      writable: true,
      configurable: true,
      enumerable: false,
    });
  }
}

function isLocked(name: string): boolean {
  const existing = Object.getOwnPropertyDescriptor(String.prototype, name);
  return existing ? !existing.configurable : !Object.isExtensible(String.prototype);
}
