// String patterns against the inline idioms, on this runtime or, with the argument `firefox`, there.
// Inlining depends on timing, so each build gets several processes, and a target must hold in all.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { evaluateInFirefox } from './firefox.mjs';
import { median, printTable, printTarget } from './measure.mjs';
import { writeBuilds } from './strings-builds.mjs';
import { scenarios, weightedMean } from './texts.mjs';

const RUNS = Number(process.env.RUNS ?? 5);
const CALLERS = ['method', 'function'];
const MEAN_TARGETS = { ESM: 1.3, CommonJS: 1.3, esbuild: 1.7, Rollup: 1.7 };
const inFirefox = process.argv[2] === 'firefox';

const dir = mkdtempSync(join(tmpdir(), 'str-trim-affix-bench-'));
process.on('exit', () => rmSync(dir, { recursive: true }));

function runOnce(file) {
  const expression = `import('./run.mjs').then(({ run }) => run('./${file}'))`;
  if (inFirefox) return evaluateInFirefox(expression, dir);
  writeFileSync(join(dir, 'main.mjs'), `console.log(await ${expression});`);
  return execFileSync(process.execPath, [join(dir, 'main.mjs')]);
}

const builds = {};
for (const [build, file] of Object.entries(await writeBuilds(dir))) {
  if (inFirefox && build === 'CommonJS') continue;
  builds[build] = [];
  while (builds[build].length < RUNS) builds[build].push(JSON.parse(await runOnce(file)));
}

const highest = (values) => Math.max(...values);

for (const verb of Object.keys(builds.ESM[0])) {
  /** For each run, one of the figures of every case. */
  const figures = (runs, index) => runs.map((run) => run[verb].map((row) => row[index]));
  const columns = Object.entries(builds).flatMap(([build, runs]) =>
    CALLERS.map((caller, index) => ({
      build,
      title: `${build} ${caller}`,
      runs: figures(runs, index + 1),
    })),
  );
  const inline = figures(builds.ESM, 0);
  const row = (title, figureOf, pick = median) => [
    title,
    ...[inline, ...columns.map(({ runs }) => runs)].map((runs) =>
      pick(runs.map((cases) => figureOf(cases))),
    ),
  ];

  printTable(
    `${verb} with a string (time as a ratio to inline, median of ${RUNS} runs)`,
    ['case', 'inline, ns', ...columns.map(({ title }) => title)],
    [
      ...scenarios().map(({ title }, index) => row(title, (cases) => cases[index])),
      row('weighted mean', weightedMean),
      row('weighted mean, worst run', weightedMean, highest),
      row('worst case, worst run', highest, highest),
    ],
  );
  if (inFirefox) continue; // it has no target

  const runsOf = (...names) =>
    columns.flatMap(({ build, runs }) => (names.includes(build) ? runs : []));
  for (const [build, limit] of Object.entries(MEAN_TARGETS)) {
    const means = runsOf(build).map((cases) => weightedMean(cases));
    printTarget(`${verb}, weighted mean, ${build}`, highest(means), limit);
  }
  printTarget(`${verb}, worst case, unbundled`, highest(runsOf('ESM', 'CommonJS').flat()), 1.75);
}
