// What does 1 GiB cost through `trimChunks`, beside a generator that only passes chunks on?
import * as bytes from 'str-trim-affix/bytes';
import * as text from 'str-trim-affix/stream';
import { median } from '../harness/measure.mjs';
import { printTable } from '../harness/table.mjs';

const [TOTAL, CHUNK] = [2 ** 30, 2 ** 16];

async function* source(chunkOf, unit) {
  for (let sent = 0; sent < TOTAL; sent += CHUNK) yield chunkOf(Buffer.alloc(CHUNK, unit));
}

async function* passOn(chunks) {
  for await (const chunk of chunks) yield chunk;
}

function countIn(chunk, code) {
  let count = 0;
  if (typeof chunk === 'string') {
    for (let index = 0; index < chunk.length; index++)
      if (chunk.charCodeAt(index) === code) count++;
  } else {
    for (let index = 0; index < chunk.length; index++) if (chunk[index] === code) count++;
  }
  return count;
}

/** Milliseconds for a reader that touches every unit. */
async function timeReading(chunks, unit) {
  const start = performance.now();
  let count = 0;
  for await (const chunk of chunks) count += countIn(chunk, unit.charCodeAt(0));
  if (count !== TOTAL) throw new Error(`Expected ${TOTAL} units, got ${count}`);
  return performance.now() - start;
}

const asBytes = (buffer) => buffer;
const asText = (buffer) => buffer.toString();

const rows = [];
for (const [title, { trimChunks }, chunkOf, unit] of [
  ['bytes, nothing held', bytes, asBytes, 'a'],
  ['bytes, one held from each chunk', bytes, asBytes, '\r'],
  ['text, one unit held from each chunk', text, asText, '\r'],
]) {
  const rounds = [];
  while (rounds.length < 5) {
    const plain = await timeReading(passOn(source(chunkOf, unit)), unit);
    const trimmed = trimChunks(source(chunkOf, unit), { prefix: '\uFEFF', suffix: ['\n', '\r\n'] });
    rounds.push([plain, (await timeReading(trimmed, unit)) / plain]);
  }
  rows.push([title, ...[0, 1].map((column) => median(rounds.map((round) => round[column])))]);
}
printTable(
  '1 GiB in 64 KiB chunks from an async source, on Node in a 64 MB heap',
  ['case', 'passed on, ms', 'ratio'],
  rows,
);
