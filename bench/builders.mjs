import { anyOf, hasSuffix } from 'str-trim-affix';
import { domain, lookupsIn, sample } from './lists.mjs';
import { compareExpressions } from './loops.mjs';
import { median, printTable, printNode26Target } from './measure.mjs';
import { textsFor, words } from './texts.mjs';

const digits = (minLength, maxLength) => words('0123456789', minLength, maxLength);

// Each hand-written lookup uses what it knows of its data: where the dots are, or the lengths.
const TABLES = {
  domains: {
    entry: domain.map((name) => `.${name}`),
    textOf: (entry) => `www${entry}`,
    call: 'trimSuffix',
    byHand(text, set) {
      for (let dot = text.indexOf('.'); dot >= 0; dot = text.indexOf('.', dot + 1)) {
        if (set.has(text.slice(dot))) return text.slice(0, dot);
      }
      return text;
    },
  },
  'dialling codes': {
    entry: digits(5, 8),
    textOf: (entry) => `${entry}5550100`,
    call: 'trimPrefix',
    byHand(text, set) {
      for (let length = 8; length >= 5; length--) {
        if (set.has(text.slice(0, length))) return text.slice(length);
      }
      return text;
    },
  },
};

const lookups = [];
for (const [name, { entry, textOf, call, byHand }] of Object.entries(TABLES)) {
  for (const size of [10_000, 100_000]) {
    const entries = sample(entry, size, 1);
    const texts = lookupsIn(entries, entry, textOf);
    const given = { byHand, set: new Set(entries), list: anyOf(entries) };
    const expressions = ['given.byHand(text, given.set)', `${call}(text, given.list)`];
    lookups.push([
      `${size.toLocaleString('en')} ${name}`,
      ...(await compareExpressions(expressions, texts, { given })),
    ]);
  }
}
printTable(
  'anyOf (time as a ratio to a hand-written Set lookup)',
  ['list', 'Set, ns', 'anyOf'],
  lookups,
);
printNode26Target('worst case', Math.max(...lookups.map((row) => row[2])), 3);

function heapInUse() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Nanoseconds and bytes for each entry, up to the first match, which builds the index. */
function costOfBuilding(entries) {
  const before = heapInUse();
  const start = performance.now();
  const list = anyOf(entries);
  if (!hasSuffix(entries[0], list)) throw new Error('anyOf missed its own entry');
  return [(performance.now() - start) * 1e6, heapInUse() - before].map(
    (cost) => cost / list.length,
  );
}

// Bun's collector is conservative, so its heap size says little.
if (!process.versions.bun) {
  printTable(
    'Building anyOf of domains, for each entry',
    ['entries', 'ns', 'bytes'],
    [10_000, 100_000, 1_000_000].map((size) => {
      const entries = sample(TABLES.domains.entry, size, 1);
      const runs = Array.from({ length: 5 }, () => costOfBuilding(entries));
      return [
        size.toLocaleString('en'),
        ...[0, 1].map((index) => median(runs.map((run) => run[index]))),
      ];
    }),
  );
}

const AT_THE_CALL = [
  [`ignoreCase('Bearer ')`, '/^Bearer /i', 'bearer '],
  [`segments('/news')`, '/^\\/news(?=\\/|$)/', '/news/'],
  [`ignoreCase(['Bearer ', 'Basic '])`, '/^(?:Bearer |Basic )/i', 'bearer '],
];
const built = [];
for (const [builder, regExp, affix] of AT_THE_CALL) {
  for (const outcome of ['hit', 'miss']) {
    const expressions = [`text.replace(${regExp}, '')`, `trimPrefix(text, ${builder})`];
    built.push([
      `${builder}, ${outcome}`,
      ...(await compareExpressions(expressions, textsFor({ end: 'Prefix', affix, outcome }))),
    ]);
  }
}
printTable(
  'A builder written at the call (time as a ratio to replace)',
  ['case', 'replace, ns', 'ratio'],
  built,
);
printNode26Target('ignoreCase of a string', Math.max(built[0][2], built[1][2]), 4);
