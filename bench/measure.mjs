import { measure } from 'mitata';

const ROUNDS = 21;
const SHORT_TURN = { min_cpu_time: 2e6, min_samples: 1, batch_threshold: 0, gc: false };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Nanoseconds that each function takes. They run in short turns, and each is compared with the
 * first within a round, so that a machine whose speed drifts does not tilt the ratios.
 */
export async function timeEach(functions) {
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const round = [];
    for (const run of functions) round.push((await measure(run, SHORT_TURN)).p50);
    rounds.push(round);
  }
  const baseline = median(rounds.map(([first]) => first));
  return functions.map(
    (_, index) => baseline * median(rounds.map((round) => round[index] / round[0])),
  );
}

export function printTable(title, header, rows) {
  const cell = (value) => (typeof value === 'number' ? value.toFixed(2) : value);
  const lines = [header, ...rows].map((row) => header.map((_, column) => cell(row[column] ?? '-')));
  const widths = header.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(`\n${title}\n`);
  for (const line of lines) {
    console.log(`| ${line.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`);
  }
}

/** For a target that is set for Node 26 alone. */
export function printNode26Target(...args) {
  if (!process.versions.bun && process.versions.node.startsWith('26.')) printTarget(...args);
}

export function printTarget(title, value, limit) {
  console.log(
    `${title}: ${value.toFixed(2)} (at most ${limit}: ${value <= limit ? 'met' : 'MISSED'})`,
  );
}
