import { compareExpressions } from './loops.mjs';
import { printTable, printNode26Target } from './measure.mjs';
import { textsFor } from './texts.mjs';

// The end, a RegExp's source and flags, and an affix that it matches.
const CASES = [
  ['Prefix', 'v\\d+#', '', 'v12#'],
  ['Prefix', 'https?:\\/\\/', 'i', 'HTTPS://'],
  ['Suffix', '\\s+', '', '   '],
  ['Suffix', '\\.[jt]sx?', 'i', '.TSX'],
  ['Suffix', 'px|em|rem', '', 'rem'],
];

const rows = [];

async function compare(title, scenario, expressions) {
  rows.push([title, ...(await compareExpressions(expressions, textsFor(scenario)))]);
}

for (const [end, source, flags, affix] of CASES) {
  const literal = `/${source}/${flags}`;
  const [name, anchored] =
    end === 'Prefix' ? ['trimPrefix', `^(?:${source})`] : ['trimSuffix', `(?:${source})$`];
  for (const outcome of ['hit', 'miss']) {
    await compare(
      `${end.toLowerCase()} ${outcome}, \`${literal.replaceAll('|', '\\|')}\``,
      { end, affix, outcome },
      [
        `text.replace(/${anchored}/${flags}, '')`,
        `text.${name}(${literal})`,
        `${name}(text, ${literal})`,
      ],
    );
  }
}

await compare('two patterns in turn', { end: 'Prefix', affix: 'v12#', outcome: 'hit' }, [
  `text.replace(/^v[0-9]+#/, '').replace(/[0-9]$/, '')`,
  `text.trimPrefix(/v[0-9]+#/).trimSuffix(/[0-9]/)`,
  `trimSuffix(trimPrefix(text, /v[0-9]+#/), /[0-9]/)`,
]);

printTable(
  'A RegExp literal at the call (time as a ratio to replace)',
  ['case', 'replace, ns', 'method', 'function'],
  rows,
);
printNode26Target('worst case', Math.max(...rows.flatMap((row) => row.slice(2))), 2);
