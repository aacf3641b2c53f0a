// A long affix, such as an echoed prompt, that arrives one unit at a time.
import * as bytes from 'str-trim-affix/bytes';
import * as text from 'str-trim-affix/stream';
import { compareSizes } from './growth.mjs';
import { printTarget } from './measure.mjs';
import { flatten } from './texts.mjs';

const ENTRIES = {
  text: { trimChunks: text.trimChunks, chunkOf: (char) => char },
  bytes: { trimChunks: bytes.trimChunks, chunkOf: (char) => Uint8Array.of(char.charCodeAt(0)) },
};

const counting = (size) =>
  Array.from({ length: size }, (_, index) => index)
    .join()
    .slice(0, size);
const repeating = (size) => '='.repeat(size);

/** Each gives the options for an affix of that size, the input, and how much of it must be left. */
const INPUTS = {
  prefix: (size) => [{ prefix: counting(size) }, `${counting(size)}!`, 1],
  suffix: (size) => [{ suffix: counting(size) }, `!${counting(size)}`, 1],
  'suffix that overlaps itself': (size) => [{ suffix: repeating(size) }, repeating(2 * size), size],
};

const workloadOf =
  (inputOf, { trimChunks, chunkOf }) =>
  (size) => {
    const [options, input, expected] = flatten(inputOf(size));
    const chunks = Array.from(input, chunkOf);
    return async () => {
      let left = 0;
      for await (const chunk of trimChunks(chunks, options)) left += chunk.length;
      if (left !== expected) throw new Error(`Expected ${expected} units, got ${left}`);
    };
  };

const workloads = Object.entries(INPUTS).flatMap(([input, inputOf]) =>
  Object.entries(ENTRIES).map(([name, entry]) => [`${input}, ${name}`, workloadOf(inputOf, entry)]),
);
const prefixes = workloads.filter(([name]) => name.startsWith('prefix'));

// The held chunks outgrow the collector's young generation, so one step alone says too little.
for (const [sizes, cases] of [
  [[4000, 40_000], workloads],
  [[40_000, 400_000], prefixes],
]) {
  const title = 'A long affix in chunks of one unit, by its length';
  const growth = await compareSizes(
    title,
    { name: 'ms', ns: 1e6 },
    sizes,
    Object.fromEntries(cases),
  );
  printTarget('ten times the prefix', Math.max(...prefixes.map(([name]) => growth[name])), 13);
}
