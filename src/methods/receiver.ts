/** Converts a receiver as built-in methods do. The functions then refuse null and undefined. */
export const textOf = (receiver: string): string => {
  // After `'' +`, V8 knows that it has a string, and drops the function's own check. It also leaves
  // out all from `concat` on until that has run, which it would not do for a template literal.
  if (typeof receiver === 'string') return '' + receiver;
  const text = ''.concat(receiver);
  return receiver == null ? receiver : text;
};
