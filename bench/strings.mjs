// String patterns against the inline idioms. Inlining depends on timing, so each build gets several
// processes, and a target must hold in all of them.
import { execFileSync } from 'node:child_process';
import { median, printTable, printTarget } from './measure.mjs';
import { scenarios, weightedMean } from './texts.mjs';

const RUNS = Number(process.env.RUNS ?? 5);
const CALLERS = ['method', 'function'];

const highest = (values) => Math.max(...values);

const runsOf = (format) =>
  Array.from({ length: RUNS }, () =>
    JSON.parse(execFileSync(process.execPath, ['bench/strings-run.mjs', format])),
  );
const builds = { ESM: runsOf('esm'), CommonJS: runsOf('cjs') };

for (const verb of Object.keys(builds.ESM[0])) {
  /** For each run, one of the figures of every case. */
  const figures = (runs, index) => runs.map((run) => run[verb].map((row) => row[index]));
  const columns = Object.entries(builds).flatMap(([build, runs]) =>
    CALLERS.map((caller, index) => ({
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
  const worstMean = row('weighted mean, worst run', weightedMean, highest);
  const worstCase = row('worst case, worst run', highest, highest);

  printTable(
    `${verb} with a string (time as a ratio to inline, median of ${RUNS} runs)`,
    ['case', 'inline, ns', ...columns.map(({ title }) => title)],
    [
      ...scenarios().map(({ title }, index) => row(title, (cases) => cases[index])),
      row('weighted mean', weightedMean),
      worstMean,
      worstCase,
    ],
  );
  printTarget(`${verb}, weighted mean`, highest(worstMean.slice(2)), 1.3);
  printTarget(`${verb}, worst case`, highest(worstCase.slice(2)), 1.75);
}
