// String patterns on other inputs, and beside other ways to trim. pre-suf removes every repeat, and
// remove-suffix has no prefix form.
import { idiomOf } from './idioms.mjs';
import { compareExpressions, importOf } from './loops.mjs';
import { printTable } from './measure.mjs';
import { scenarios, textsFor, weightedMean } from './texts.mjs';

const imports = importOf('preSuf', 'pre-suf') + importOf('removeSuffix', 'remove-suffix');

function expressionsFor({ end, affix }, inVariable) {
  const [code, length] = inVariable
    ? ['given', 'given.length']
    : [JSON.stringify(affix), affix.length];
  const escaped = affix.replace(/[./()]/g, '\\$&');
  const others =
    end === 'Prefix'
      ? [`text.replace(/^${escaped}/, '')`, `preSuf.removeLeading(text, ${code})`]
      : [
          `text.replace(/${escaped}$/, '')`,
          `preSuf.removeEnding(text, ${code})`,
          `removeSuffix(text, ${code})[0]`,
        ];
  return [
    idiomOf('trim', end, code, length),
    `text.trim${end}(${code})`,
    `trim${end}(text, ${code})`,
    ...others,
  ];
}

async function compare(title, { script, outcomes, inVariable }) {
  const cases = scenarios(script, outcomes);
  const rows = [];
  for (const scenario of cases) {
    const options = { given: scenario.affix, imports };
    const figures = await compareExpressions(
      expressionsFor(scenario, inVariable),
      textsFor(scenario),
      options,
    );
    rows.push([scenario.title, ...figures]);
  }
  const means = [1, 2, 3, 4, 5].map((column) =>
    weightedMean(
      rows.map((row) => row[column]),
      cases,
    ),
  );
  printTable(
    `${title} (time as a ratio to inline)`,
    ['case', 'inline, ns', 'method', 'function', 'replace', 'pre-suf', 'remove-suffix'],
    [...rows, ['weighted mean', ...means]],
  );
}

await compare('Other ways to trim', {});
await compare('Near misses', { outcomes: ['near miss'] });
await compare('Cyrillic text', { script: 'Cyrillic' });
await compare('The affix in a variable', { inVariable: true });
