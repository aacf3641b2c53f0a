import fc from 'fast-check';
import * as reference from './reference.js';

/** Chunks of the given sizes, then the rest. Sizes count code units, so they cut pairs too. */
export function cut(text, sizes) {
  let start = 0;
  return [...sizes.map((size) => text.slice(start, (start += size))), text.slice(start)];
}

export const sizes = fc.oneof(
  fc.array(fc.nat(4), { maxLength: 12 }),
  fc.constant(Array(20).fill(1)),
);

const orNone = (arbitrary) => fc.option(arbitrary, { nil: undefined });

/** A stream's options, with one affix or both, paired or not. */
export const affixesOf = (pattern) =>
  fc.oneof(
    fc
      .record({ prefix: orNone(pattern), suffix: orNone(pattern) })
      .filter(({ prefix, suffix }) => (prefix ?? suffix) !== undefined),
    fc.record({ prefix: pattern, suffix: pattern, paired: fc.boolean() }),
  );

/** What a stream must give, however the text is cut. */
export function whole(text, { prefix = '', suffix = '', paired }) {
  if (paired && !reference.hasPrefix(text, prefix)) return text;
  return reference.trimSuffix(reference.trimPrefix(text, prefix), suffix);
}
