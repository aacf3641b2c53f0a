// On Node this runs with a 64 MB heap: holding on to the text would crash it.
import { trimChunks } from 'str-trim-affix/stream';

const CHUNK = 2 ** 16;
const TOTAL = 2 ** 30;

function* gigabyte() {
  yield '<<';
  const bytes = Buffer.alloc(CHUNK, 'a>');
  for (let sent = 0; sent < TOTAL; sent += CHUNK) yield bytes.toString(); // a new string each time
  yield '~>>';
}

console.log('\n1 GiB through trimChunks as text, on Node in a 64 MB heap\n');
for (const suffix of ['~>>', /~>+/]) {
  const start = performance.now();
  let [units, peak] = [0, 0];
  for await (const chunk of trimChunks(gigabyte(), { prefix: '<<', suffix, maxLength: 64 })) {
    units += chunk.length;
    peak = Math.max(peak, process.memoryUsage().heapUsed);
  }
  if (units !== TOTAL) throw new Error(`Expected ${TOTAL} code units, got ${units}`);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`suffix ${suffix}: ${seconds} s, at most ${(peak / 1e6).toFixed(0)} MB in use`);
}
