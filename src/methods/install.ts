/**
 * Copies the methods of the given classes to `String.prototype`: all of them, or none.
 *
 * Like built-in methods, a class's are not constructors. They also stay in strict mode if a bundler
 * drops 'use strict', which would otherwise turn a null receiver into the global object.
 */
export function install(...holders: { prototype: object }[]): void {
  const methods: PropertyDescriptorMap = {};
  for (const { prototype } of holders) {
    for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (name === 'constructor') continue;
      const existing = Object.getOwnPropertyDescriptor(String.prototype, name);
      if (!(existing?.configurable ?? Object.isExtensible(String.prototype))) {
        throw new TypeError(
          `Cannot install String.prototype.${name}: it is locked. ` +
            "Use the plain functions from 'str-trim-affix'",
        );
      }
      // A transpiler's loose mode leaves a class's methods enumerable.
      methods[name] = { ...method, enumerable: false };
    }
  }
  Object.defineProperties(String.prototype, methods);
}
