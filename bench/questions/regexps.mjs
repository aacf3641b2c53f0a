// What does a RegExp, or a builder written at the call, cost beside `replace`?
import { compareExpressions } from '../harness/loops.mjs';
import { printTable } from '../harness/table.mjs';
import { flatten, textsFor } from '../harness/texts.mjs';

// The end, the pattern, the same for `replace`, and an affix that they match.
const CASES = [
  ['Prefix', /v\d+#/, /^v\d+#/, 'v12#'],
  ['Prefix', /https?:\/\//i, /^https?:\/\//i, 'HTTPS://'],
  ['Suffix', /\s+/, /\s+$/, '   '],
  ['Suffix', /\.[jt]sx?/i, /\.[jt]sx?$/i, '.TSX'],
  ['Suffix', /px|em|rem/, /(?:px|em|rem)$/, 'rem'],
  ['Prefix', `ignoreCase('Bearer ')`, /^Bearer /i, 'bearer '],
  ['Prefix', `segments('/news')`, /^\/news(?=\/|$)/, '/news/'],
  ['Prefix', `ignoreCase(['Bearer ', 'Basic '])`, /^(?:Bearer |Basic )/i, 'bearer '],
];

const compare = (end, pattern, anchored, texts) =>
  compareExpressions([`text.replace(${anchored}, '')`, `trim${end}(text, ${pattern})`], texts);

const rows = [];
for (const [end, pattern, anchored, affix] of CASES) {
  for (const outcome of ['hit', 'miss']) {
    const figures = await compare(end, pattern, anchored, textsFor({ end, affix, outcome }));
    rows.push([`${end.toLowerCase()} ${outcome}, ${pattern}`, ...figures]);
  }
}
printTable('A pattern at the call', ['case', 'replace, ns', 'ratio'], rows);

const hostile = [];
for (const pattern of [/\s+/, /#\s*.*/]) {
  const texts = flatten([`a${' '.repeat(5000)}b `]);
  const [ns, ratio] = await compare('Suffix', pattern, `/${pattern.source}$/`, texts);
  hostile.push([String(pattern), ns / 1000, (ns * ratio) / 1000]);
}
printTable('A suffix on 5,000 inner spaces', ['suffix', 'replace, µs', 'here, µs'], hostile);
