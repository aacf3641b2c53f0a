// Is a string pattern as fast as by hand? On this runtime or, with the argument `firefox`, there.
// Inlining depends on timing, so each build gets several processes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeBuilds } from '../harness/builds.mjs';
import { evaluateInFirefox } from '../harness/firefox.mjs';
import { median } from '../harness/measure.mjs';
import { printTable } from '../harness/table.mjs';
import { weightedMean } from '../harness/texts.mjs';

const RUNS = Number(process.env.RUNS ?? 3);
const VERBS = ['trim', 'strip', 'has'];
const inFirefox = process.argv[2] === 'firefox';

const dir = mkdtempSync(join(tmpdir(), 'str-trim-affix-bench-'));
process.on('exit', () => rmSync(dir, { recursive: true }));

function runOnce(file) {
  const expression = `import('./run.mjs').then(({ run }) => run('./${file}'))`;
  if (inFirefox) return evaluateInFirefox(expression, dir);
  writeFileSync(join(dir, 'main.mjs'), `console.log(await ${expression});`);
  return execFileSync(process.execPath, [join(dir, 'main.mjs')]);
}

const rows = [];
for (const [build, file] of Object.entries(await writeBuilds(dir))) {
  if (inFirefox && build === 'CommonJS') continue;
  const runs = [];
  while (runs.length < RUNS) runs.push(JSON.parse(await runOnce(file)));

  for (const [index, caller] of ['method', 'function'].entries()) {
    const ratiosOf = (verb) => runs.map((run) => run[verb].map(([, ...ratios]) => ratios[index]));
    const means = VERBS.map((verb) => median(ratiosOf(verb).map(weightedMean)));
    rows.push([`${caller}, ${build}`, ...means, Math.max(...VERBS.flatMap(ratiosOf).flat())]);
  }
}
printTable(
  `A string pattern (time as a ratio to by hand; weighted mean, median of ${RUNS} runs)`,
  ['caller', ...VERBS, 'worst case in any run'],
  rows,
);
