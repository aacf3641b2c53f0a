/** The receiver as a string. `'' +` changes nothing, but lets V8 skip the next type check. */
export const textOf = (receiver: string): string =>
  typeof receiver === 'string' ? '' + receiver : converted(receiver);

/**
 * As built-in methods convert one. Null and undefined stay, for the function to refuse.
 * Not a template literal: a loose transpiler makes that a `+`, which asks for `valueOf` first.
 */
const converted = (receiver: string): string => (receiver == null ? receiver : ''.concat(receiver));
