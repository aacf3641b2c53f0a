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
