/**
 * Copies the methods of the given classes to `String.prototype`: all of them, or none.
 *
 * Class methods are already what built-in ones are: non-enumerable, writable, configurable and not
 * constructors. They also stay in strict mode if a bundler drops 'use strict', which would
 * otherwise turn a null receiver into the global object.
 */
export function install(...holders: { prototype: object }[]): void {
  const target = String.prototype;
  const methods = holders
    .flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([name]) => name !== 'constructor');

  for (const [name] of methods) {
    const existing = Object.getOwnPropertyDescriptor(target, name);
    if (!(existing ? existing.configurable : Object.isExtensible(target))) {
      throw new TypeError(
        `Cannot install String.prototype.${name}: the prototype is frozen or the name is locked. ` +
          "Import the plain functions from 'str-trim-affix' instead",
      );
    }
  }
  Object.defineProperties(target, Object.fromEntries(methods));
}
