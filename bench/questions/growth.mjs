// How does the time grow with the input?
import { do_not_optimize } from 'mitata';
import { trimEndMatches, trimPrefix, trimStartMatches, trimSuffix } from 'str-trim-affix';
import { validateAll } from 'str-trim-affix/batch';
import * as bytes from 'str-trim-affix/bytes';
import { trimChunks } from 'str-trim-affix/stream';
import { timeEach } from '../harness/measure.mjs';
import { printTable } from '../harness/table.mjs';
import { flatten } from '../harness/texts.mjs';

/** A workload takes a size, and returns the function to time. */
async function compareSizes(title, sizes, workloads) {
  const rows = [];
  for (const [name, prepare] of Object.entries(workloads)) {
    const [small, large] = await timeEach(sizes.map(prepare));
    rows.push([name, small / 1e6, large / 1e6, large / small]);
  }
  printTable(
    title,
    ['case', ...sizes.map((size) => `${size.toLocaleString('en')}, ms`), 'ratio'],
    rows,
  );
}

const single =
  (trim, pattern, convert = flatten) =>
  (size) => {
    const subject = convert(`<<${' '.repeat(size - 5)}>> `);
    return () => {
      for (let call = 0; call < 10_000; call++) do_not_optimize(trim(subject, pattern));
    };
  };

await compareSizes('10,000 single trims, by length of text', [100, 100_000_000], {
  string: single(trimSuffix, '>> '),
  list: single(trimSuffix, [' ', '> ']),
  function: single(trimSuffix, (char) => char === ' '),
  'prefix /<+/': single(trimPrefix, /<+/),
  'suffix /\\s+/': single(trimSuffix, /\s+/),
  'suffix /px|em/': single(trimSuffix, /px|em/),
  bytes: single(bytes.trimSuffix, '>> ', Buffer.from),
});

const repeated = (trim, pattern) => (size) => {
  const text = flatten('\n'.repeat(size));
  return () => do_not_optimize(trim(text, pattern));
};

/** `inputOf` gives the options and the text, which then arrives one unit at a time. */
const streamed =
  (inputOf, trim = trimChunks, chunkOf = String) =>
  (size) => {
    const [options, text] = inputOf(size);
    const chunks = Array.from(text, (char) => chunkOf(char));
    return async () => {
      for await (const chunk of trim(chunks, options)) do_not_optimize(chunk);
    };
  };

const counting = (size) => flatten([...Array(size).keys()].join().slice(0, size));
const longPrefix = (size) => [{ prefix: counting(size) }, counting(size)];
const overlappingSuffix = (size) => [{ suffix: flatten('='.repeat(size)) }, '='.repeat(2 * size)];

await compareSizes('Repeats, chunks and items, by their number', [4000, 40_000], {
  'trimStartMatches, string': repeated(trimStartMatches, '\n'),
  'trimEndMatches, list': repeated(trimEndMatches, ['\n', '\r\n']),
  'trimEndMatches, /\\r?\\n/': repeated(trimEndMatches, /\r?\n/),
  'trimEndMatches, /\\n|\\r\\n/': repeated(trimEndMatches, /\n|\r\n/),
  validateAll(size) {
    const items = flatten(
      Array.from({ length: size }, (_, id) => `${id % 9 ? 'usr' : 'org'}_${id}`),
    );
    return () => do_not_optimize(validateAll(items, { prefix: 'usr_' }));
  },
  'stream, RegExp': streamed((size) => [{ suffix: /,+/, maxLength: 64 }, counting(size)]),
  'stream, long prefix': streamed(longPrefix),
  'stream of bytes, long prefix': streamed(longPrefix, bytes.trimChunks, Buffer.from),
  'stream, long suffix': streamed((size) => [{ suffix: counting(size) }, counting(size)]),
  'stream, suffix that overlaps itself': streamed(overlappingSuffix),
  'stream of bytes, the same': streamed(overlappingSuffix, bytes.trimChunks, Buffer.from),
});
