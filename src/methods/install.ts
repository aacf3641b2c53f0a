/**
 * Copies the methods of a class to `String.prototype`: all of them, or none.
 *
 * Like built-in methods, a class's are not constructors. They also stay in strict mode if a bundler
 * drops 'use strict', which would otherwise turn a null receiver into the global object.
 */
export const install = (holder: { prototype: unknown }): void => {
  const methods: Record<string, PropertyDescriptor> = Object.getOwnPropertyDescriptors(
    holder.prototype,
  );
  delete methods['constructor' as string];
  for (const name of Object.keys(methods)) {
    if (!(
      Object.getOwnPropertyDescriptor(String.prototype, name)?.configurable ??
      Object.isExtensible(String.prototype)
    )) {
      throw new TypeError(
        `Cannot install String.prototype.${name}: locked; use the plain functions from 'str-trim-affix'`,
      );
    }
    methods[name].enumerable = false; // which a transpiler's loose mode does not see to
  }
  Object.defineProperties(String.prototype, methods);
};
