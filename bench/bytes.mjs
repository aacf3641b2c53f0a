import { do_not_optimize } from 'mitata';
import { trimChunks, trimSuffix } from 'str-trim-affix/bytes';
import { compareSizes } from './growth.mjs';
import { compareExpressions, importOf } from './loops.mjs';
import { median, printNode26Target, printTable } from './measure.mjs';
import { textsFor } from './texts.mjs';

const encode = (text) => new TextEncoder().encode(text);
const [BOM, CRLF] = ['\uFEFF', '\r\n'].map(encode);

const imports = `
  ${importOf('{ trimPrefix as bytePrefix, trimSuffix as byteSuffix }', 'str-trim-affix/bytes')}
  ${importOf('stripFinalNewline', 'strip-final-newline')}
  function prefixByHand(bytes, affix) {
    if (affix.length > bytes.length) return bytes;
    for (let i = 0; i < affix.length; i++) if (bytes[i] !== affix[i]) return bytes;
    return bytes.subarray(affix.length);
  }
  function suffixByHand(bytes, affix) {
    const start = bytes.length - affix.length;
    if (start < 0) return bytes;
    for (let i = 0; i < affix.length; i++) if (bytes[start + i] !== affix[i]) return bytes;
    return bytes.subarray(0, start);
  }`;

const CASES = [
  [
    'Prefix',
    '\uFEFF',
    BOM,
    ['prefixByHand(text, given)', 'bytePrefix(text, given)', `bytePrefix(text, '\\uFEFF')`],
  ],
  [
    'Suffix',
    '\r\n',
    CRLF,
    [
      'suffixByHand(text, given)',
      'byteSuffix(text, given)',
      `byteSuffix(text, '\\r\\n')`,
      `byteSuffix(text, ['\\n', '\\r\\n'])`,
      'stripFinalNewline(text)',
    ],
  ],
];
const rows = [];
for (const outcome of ['hit', 'miss']) {
  for (const [end, affix, given, expressions] of CASES) {
    const subjects = textsFor({ end, affix, outcome }).map(encode);
    rows.push([
      `${end.toLowerCase()} ${outcome}`,
      ...(await compareExpressions(expressions, subjects, { given, imports })),
    ]);
  }
}
printTable(
  'One trim of bytes (time as a ratio to a hand-written compare and subarray)',
  ['case', 'by hand, ns', 'Uint8Array', 'string', 'two strings', 'strip-final-newline'],
  rows,
);
printNode26Target('Uint8Array pattern, hit', Math.max(rows[0][2], rows[1][2]), 1.5);
printNode26Target('Uint8Array pattern, miss', Math.max(rows[2][2], rows[3][2]), 1.5);

const CALLS = 1000;
await compareSizes('One trim, by bytes', { name: 'ns', ns: CALLS }, [100, 100_000_000], {
  suffix(size) {
    const bytes = new Uint8Array(size).fill(1);
    bytes.set(CRLF, size - CRLF.length);
    return () => {
      for (let call = 0; call < CALLS; call++) do_not_optimize(trimSuffix(bytes, CRLF));
    };
  },
});

const OPTIONS = { prefix: BOM, suffix: ['\n', '\r\n'] };

/** Each chunk is new, and ends in a byte that must be held back. */
function* source(total, chunkSize) {
  for (let sent = 0; sent < total; sent += chunkSize) yield new Uint8Array(chunkSize).fill(13);
}

async function* passOn(chunks) {
  for await (const chunk of chunks) yield chunk;
}

function sumOf(bytes) {
  let sum = 0;
  for (let index = 0; index < bytes.length; index++) sum += bytes[index];
  return sum;
}

async function touchEveryByte(chunks, total) {
  let sum = 0;
  for await (const chunk of chunks) sum += sumOf(chunk);
  if (sum !== 13 * total) throw new Error(`Expected ${total} bytes, got ${sum / 13}`);
}

const [GIGABYTE, CHUNK] = [2 ** 30, 2 ** 16];

/** The milliseconds of a pass-through, and the ratio of trimChunks to that. */
async function timeGigabyte(open) {
  const rounds = [];
  while (rounds.length < 7) {
    const round = [];
    for (const step of [passOn, trimChunks]) {
      const start = performance.now();
      await touchEveryByte(step(open(source(GIGABYTE, CHUNK)), OPTIONS), GIGABYTE);
      round.push(performance.now() - start);
    }
    rounds.push(round);
  }
  return [
    median(rounds.map(([plain]) => plain)),
    median(rounds.map(([plain, trimmed]) => trimmed / plain)),
  ];
}

async function* withNothingToHold(chunks) {
  for (const chunk of chunks) yield chunk.fill(12, -1).fill(14, -2, -1); // the same sum
}

const gigabytes = [
  ['sync, a byte held from each chunk', ...(await timeGigabyte((chunks) => chunks))],
  ['async, nothing held', ...(await timeGigabyte(withNothingToHold))],
  ['async, a byte held from each chunk', ...(await timeGigabyte(passOn))],
];
printTable(
  '1 GiB in 64 KiB chunks, on Node in a 64 MB heap',
  ['source', 'passed on, ms', 'trimChunks, as a ratio'],
  gigabytes,
);
for (const [source, , ratio] of gigabytes) printNode26Target(source, ratio, 1.25);

const streamed = (chunkSize) => (count) => () =>
  touchEveryByte(trimChunks(source(count * chunkSize, chunkSize), OPTIONS), count * chunkSize);
const MS = { name: 'ms', ns: 1e6 };
await compareSizes('Growth, by chunks', MS, [200, 2000], { '64 KiB each': streamed(CHUNK) });
await compareSizes('Growth, by chunks', MS, [10_000, 100_000], { 'one byte each': streamed(1) });
