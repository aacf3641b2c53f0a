import { timeExpressions } from './loops.mjs';
import { printTable, printTarget } from './measure.mjs';
import { textsFor } from './texts.mjs';

// The end, a RegExp's source and flags, and an affix that it matches.
const CASES = [
  ['prefix', 'v\\d+#', '', 'v12#'],
  ['prefix', 'https?:\\/\\/', 'i', 'HTTPS://'],
  ['suffix', '\\s+', '', '   '],
  ['suffix', '\\.[jt]sx?', 'i', '.TSX'],
  ['suffix', 'px|em|rem', '', 'rem'],
];

const rows = [];

async function compare(title, scenario, expressions) {
  const [replace, ...ours] = await timeExpressions(
    expressions,
    textsFor({ script: 'Latin', ...scenario }),
  );
  rows.push([title, replace, ...ours.map((time) => time / replace)]);
}

for (const [end, source, flags, affix] of CASES) {
  const literal = `/${source}/${flags}`;
  const [name, anchored] =
    end === 'prefix' ? ['trimPrefix', `^(?:${source})`] : ['trimSuffix', `(?:${source})$`];
  for (const outcome of ['hit', 'miss']) {
    await compare(
      `${end} ${outcome}, \`${literal.replaceAll('|', '\\|')}\``,
      { end, affix, outcome },
      [
        `text.replace(/${anchored}/${flags}, '')`,
        `text.${name}(${literal})`,
        `${name}(text, ${literal})`,
      ],
    );
  }
}

await compare('two patterns in turn', { end: 'prefix', affix: 'v12#', outcome: 'hit' }, [
  `text.replace(/^v[0-9]+#/, '').replace(/[0-9]$/, '')`,
  `text.trimPrefix(/v[0-9]+#/).trimSuffix(/[0-9]/)`,
  `trimSuffix(trimPrefix(text, /v[0-9]+#/), /[0-9]/)`,
]);

printTable(
  'A RegExp literal at the call (time as a ratio to replace)',
  ['case', 'replace, ns', 'method', 'function'],
  rows,
);
printTarget('worst case', Math.max(...rows.flatMap((row) => row.slice(2))), 2);
