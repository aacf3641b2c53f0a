import fc from 'fast-check';
import { flatten, words } from './texts.mjs';

export const sample = (arbitrary, numRuns, seed) =>
  flatten(fc.sample(arbitrary, { seed, numRuns, unbiased: true }));

export const domain = fc
  .tuple(words('abcdefghijklmnopqrstuvwxyz', 3, 12), fc.constantFrom('com', 'org', 'net', 'co.uk'))
  .map((parts) => parts.join('.'));

/** Texts for a lookup in `entries`: half from the list, half made the same way. */
export const lookupsIn = (entries, entry, textOf) =>
  flatten(
    sample(entry, 512, 2).flatMap((other, index) => [other, entries[index * 19]].map(textOf)),
  );
