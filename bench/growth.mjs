import { printTable, timeEach } from './measure.mjs';

/**
 * Times each workload at two sizes, and returns the ratios by name.
 * A workload takes a size and returns the function to time.
 */
export async function compareSizes(title, unit, sizes, workloads) {
  const rows = [];
  for (const [name, prepare] of Object.entries(workloads)) {
    const [small, large] = await timeEach(sizes.map(prepare));
    rows.push([name, small / unit.ns, large / unit.ns, large / small]);
  }
  printTable(
    title,
    ['case', ...sizes.map((size) => `${size.toLocaleString('en')}, ${unit.name}`), 'ratio'],
    rows,
  );
  return Object.fromEntries(rows.map((row) => [row[0], row.at(-1)]));
}
