import { timeExpressions } from './loops.mjs';
import { geometricMean, printTable, printTarget } from './measure.mjs';
import { AFFIXES, textsFor } from './texts.mjs';

const HEADER = [
  'case',
  'inline, ns',
  'method',
  'function',
  'CommonJS',
  'replace',
  'pre-suf',
  'remove-suffix',
];

function expressionsFor({ end, affix }, inVariable) {
  const [code, length] = inVariable
    ? ['affix', 'affix.length']
    : [JSON.stringify(affix), affix.length];
  const escaped = affix.replace(/[./()]/g, '\\$&');
  return end === 'prefix'
    ? [
        `text.startsWith(${code}) ? text.slice(${length}) : text`,
        `text.trimPrefix(${code})`,
        `trimPrefix(text, ${code})`,
        `commonJs.trimPrefix(text, ${code})`,
        `text.replace(/^${escaped}/, '')`,
        `preSuf.removeLeading(text, ${code})`,
      ]
    : [
        `text.endsWith(${code}) ? text.slice(0, -${length}) : text`,
        `text.trimSuffix(${code})`,
        `trimSuffix(text, ${code})`,
        `commonJs.trimSuffix(text, ${code})`,
        `text.replace(/${escaped}$/, '')`,
        `preSuf.removeEnding(text, ${code})`,
        `removeSuffix(text, ${code})[0]`,
      ];
}

async function compare(
  title,
  { script = 'Latin', outcomes = ['hit', 'miss'], inVariable = false },
) {
  const rows = [];
  for (const [end, affixes] of Object.entries(AFFIXES[script])) {
    for (const outcome of outcomes) {
      for (const affix of affixes) {
        const scenario = { script, end, affix, outcome };
        const [inline, ...others] = await timeExpressions(
          expressionsFor(scenario, inVariable),
          textsFor(scenario),
          affix,
        );
        const ratios = HEADER.slice(2).map((_, index) =>
          others[index] ? others[index] / inline : '-',
        );
        rows.push([`${end} ${outcome}, ${affix.length}`, inline, ...ratios]);
      }
    }
  }
  const column = (index) => rows.map((row) => row[index]).filter((ratio) => ratio !== '-');
  const means = HEADER.slice(1).map((_, index) => geometricMean(column(index + 1)));
  printTable(`${title} (time as a ratio to inline)`, HEADER, [
    ...rows,
    ['geometric mean', ...means],
  ]);
  return { method: column(2), function: column(3) };
}

const main = await compare('String patterns', {});
for (const [caller, ratios] of Object.entries(main)) {
  printTarget(`${caller}, geometric mean`, geometricMean(ratios), 0.9);
  printTarget(`${caller}, worst case`, Math.max(...ratios), 1.5);
}
await compare('Near misses', { outcomes: ['near miss'] });
await compare('Cyrillic text', { script: 'Cyrillic' });
await compare('The affix in a variable', { inVariable: true });
