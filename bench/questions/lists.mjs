// What does a long list of domains cost: to match, beside a Set, and to build?
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { anyOf, ignoreCase, segments } from 'str-trim-affix';
import { compareExpressions } from '../harness/loops.mjs';
import { printTable } from '../harness/table.mjs';
import { flatten, sample, words } from '../harness/texts.mjs';

const onBun = 'bun' in process.versions;

const domain = fc
  .tuple(words('abcdefghijklmnopqrstuvwxyz', 3, 12), fc.constantFrom('com', 'org', 'net', 'co.uk'))
  .map((parts) => parts.join('.'));

function isListed(host, set) {
  for (let dot = host.indexOf('.'); dot >= 0; dot = host.indexOf('.', dot + 1)) {
    if (set.has(host.slice(dot + 1))) return true;
  }
  return false;
}

const ofAnyOf = (names) => anyOf(names.map((name) => `.${name}`));
const ofSegments = (names) => segments(names, '.');
const ofIgnoreCase = (names) => ignoreCase(names.map((name) => `.${name}`));
const ofBoth = (names) => ignoreCase(segments(names, '.'));

/** Seconds to the first match, and bytes more at the peak for each entry, in a fresh process. */
function costOfBuilding(build, names) {
  const script = `const { anyOf, hasSuffix, ignoreCase, segments } = require('./dist/index.js');
    const names = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
    const [start, before] = [performance.now(), process.memoryUsage().rss];
    if (!hasSuffix('www.' + names[0], (${build})(names))) throw new Error('Missed an entry');
    const bytes = process.resourceUsage().maxRSS * 1024 - before;
    console.log(JSON.stringify([(performance.now() - start) / 1000, bytes / names.length]));`;
  return JSON.parse(
    execFileSync(process.execPath, ['-e', script], { input: JSON.stringify(names) }),
  );
}

const rows = [];
for (const [title, size, build] of [
  ['anyOf', 10_000, ofAnyOf],
  ['anyOf', 100_000, ofAnyOf],
  ['segments', 10_000, ofSegments],
  ['ignoreCase', 10_000, ofIgnoreCase],
  ['ignoreCase of segments', 10_000, ofBoth],
  ...(onBun ? [] : [['segments', 100_000, ofSegments]]), // which Bun cannot compile
]) {
  const names = sample(domain, size, 1);
  // Half are listed. Bun tries a RegExp's entries one by one, so there a few hosts have to do.
  const others = sample(domain, onBun && build !== ofAnyOf ? 32 : 512, 2);
  const hosts = flatten(
    others.flatMap((other, index) => [`www.${other}`, `www.${names[index * 19]}`]),
  );
  const lookup = await compareExpressions(
    ['given.isListed(text, given.set)', 'hasSuffix(text, given.pattern)'].map(
      (test) => `${test} ? text : ''`,
    ),
    hosts,
    { given: { isListed, set: new Set(names), pattern: build(names) } },
  );
  const [seconds, bytes] = costOfBuilding(build, names);
  // The manual gives the memory for Node alone.
  rows.push([`${title}, ${size.toLocaleString('en')}`, ...lookup, seconds, onBun ? '-' : bytes]);
}
printTable(
  'A list of domains',
  ['list', 'Set, ns', 'ratio', 'to the first match, s', 'peak bytes for each entry'],
  rows,
);
