// What do other ways to trim a string cost? The package pre-suf removes every repeat.
import { idiomOf } from '../harness/contenders.mjs';
import { compareExpressions, importOf } from '../harness/loops.mjs';
import { printTable } from '../harness/table.mjs';
import { SCENARIOS, textsFor, weightedMean } from '../harness/texts.mjs';

const imports = importOf('preSuf', 'pre-suf');

const results = [];
for (const scenario of SCENARIOS) {
  const { end, affix } = scenario;
  const escaped = affix.replace(/[./]/g, '\\$&');
  const others =
    end === 'Prefix'
      ? [`text.replace(/^${escaped}/, '')`, `preSuf.removeLeading(text, '${affix}')`]
      : [`text.replace(/${escaped}$/, '')`, `preSuf.removeEnding(text, '${affix}')`];
  const expressions = [idiomOf('trim', end, `'${affix}'`, affix.length), ...others];
  results.push(await compareExpressions(expressions, textsFor(scenario), { imports }));
}
printTable(
  'Other ways to trim (time as a ratio to by hand; weighted mean)',
  ['replace', 'pre-suf'],
  [[1, 2].map((column) => weightedMean(results.map((figures) => figures[column])))],
);
