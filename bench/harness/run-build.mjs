// One run of a program from builds.mjs, in any runtime.
import { compareContenders } from './contenders.mjs';
import { SCENARIOS, textsFor } from './texts.mjs';
import { warmUp } from './warm-up.mjs';

/** By verb and scenario, `[inline ns, method ratio, function ratio]`, as JSON. */
export async function run(programUrl) {
  const { library, verbs } = (await import(programUrl)).default;
  warmUp(library);
  const results = {};
  for (const [verb, cases] of Object.entries(verbs)) {
    results[verb] = [];
    for (const [index, scenario] of SCENARIOS.entries()) {
      results[verb].push(await compareContenders(cases[index], textsFor(scenario)));
    }
  }
  return JSON.stringify(results);
}
