// One run of strings.mjs. Prints each case's `[inline ns, method ratio, function ratio]` as JSON.
import { idiomOf } from './idioms.mjs';
import { compareExpressions, imported } from './loops.mjs';
import { scenarios, textsFor } from './texts.mjs';

const USES = { trim: '.length', strip: '?.length ?? 0', has: ' ? 1 : 0' };

const results = {};
for (const [verb, use] of Object.entries(USES)) {
  results[verb] = [];
  for (const scenario of scenarios()) {
    const { end, affix } = scenario;
    const literal = JSON.stringify(affix);
    const expressions = [
      idiomOf(verb, end, literal, affix.length),
      `text.${verb}${end}(${literal})`,
      `${imported(verb + end)}(text, ${literal})`,
    ];
    results[verb].push(await compareExpressions(expressions, textsFor(scenario), { use }));
  }
}
console.log(JSON.stringify(results));
