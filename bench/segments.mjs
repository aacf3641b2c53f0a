// `segments` of a long list of domains.
import { hasSuffix, ignoreCase, segments } from 'str-trim-affix';
import { domain, lookupsIn, sample } from './lists.mjs';
import { compareExpressions } from './loops.mjs';
import { printTable, printTarget } from './measure.mjs';

function byHand(text, set) {
  for (let start = 0; ;) {
    if (set.has(text.slice(start))) return text.slice(0, start);
    start = text.indexOf('.', start) + 1;
    if (start === 0) return text;
  }
}

const BUILDERS = {
  segments: (entries) => segments(entries, '.'),
  'ignoreCase of it': (entries) => ignoreCase(segments(entries, '.')),
};

const rows = [];
for (const size of [10_000, 33_000]) {
  for (const [seed, [name, build]] of Object.entries(BUILDERS).entries()) {
    // A list of its own, so that no compiled RegExp is reused.
    const entries = sample(domain, size, 10 + seed);
    const start = performance.now();
    const pattern = build(entries);
    if (!hasSuffix(entries[0], pattern)) throw new Error(`${name} missed its own entry`);
    const firstMatch = performance.now() - start;

    const texts = lookupsIn(entries, domain, (entry) => `www.${entry}`);
    const figures = await compareExpressions(
      ['given.byHand(text, given.set)', 'trimSuffix(text, given.pattern)'],
      // Bun tries the entries one by one, so a few texts have to do.
      process.versions.bun ? texts.slice(0, 64) : texts,
      { given: { byHand, set: new Set(entries), pattern } },
    );
    rows.push([`${size.toLocaleString('en')}, ${name}`, ...figures, firstMatch]);
  }
}
printTable(
  'segments of domains (time as a ratio to a hand-written Set lookup)',
  ['list', 'Set, ns', 'ratio', 'to the first match, ms'],
  rows,
);
if (!process.versions.bun) printTarget('10,000 domains', rows[0][2], 3);
