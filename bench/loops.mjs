import { do_not_optimize } from 'mitata';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { trimPrefix, trimSuffix } from 'str-trim-affix';
import 'str-trim-affix/register';
import { timeEach } from './measure.mjs';

export const commonJs = createRequire(import.meta.url)('str-trim-affix');

// Real programs use several kinds of pattern, which leaves engines less to assume.
for (let round = 0; round < 20_000; round++) {
  for (const text of ['abc', 'xyz', 'жук', `a${round}, long enough to be a rope`]) {
    for (const pattern of [
      'a',
      'abc',
      'жук',
      'long enough to be a rope',
      ['a', 'c'],
      (char) => char === 'a',
      /[ac]/,
      /a|c/,
    ]) {
      trimSuffix(trimPrefix(text, pattern), pattern);
      commonJs.trimSuffix(commonJs.trimPrefix(text, pattern), pattern);
      text.trimPrefix(pattern).trimSuffix(pattern);
    }
  }
}

const IMPORTS = `
  import { trimPrefix, trimSuffix } from '${import.meta.resolve('str-trim-affix')}';
  import { commonJs as required } from '${import.meta.url}';
  import removeSuffix from '${import.meta.resolve('remove-suffix')}';
  import preSuf from '${import.meta.resolve('pre-suf')}';
  const commonJs = required;
`;

/**
 * Nanoseconds that each expression takes for one `text`. Each gets a loop of its own in a real
 * module, so that its literals are literals to the engine and no call site is shared.
 */
export async function timeExpressions(expressions, texts, affix) {
  const loops = expressions.map(
    (expression) => `{
      one: (text, affix) => ${expression},
      all(texts, affix) {
        let units = 0;
        for (let i = 0; i < texts.length; i++) {
          const text = texts[i];
          units += (${expression}).length;
        }
        return units;
      },
    }`,
  );
  const dir = mkdtempSync(join(tmpdir(), 'str-trim-affix-bench-'));
  writeFileSync(join(dir, 'loops.mjs'), `${IMPORTS} export default [${loops}];`);
  const { default: contenders } = await import(pathToFileURL(join(dir, 'loops.mjs')).href);
  rmSync(dir, { recursive: true });

  const answers = contenders.map(({ one }) => texts.map((text) => one(text, affix)).join('\n'));
  const wrong = answers.findIndex((answer) => answer !== answers[0]);
  if (wrong >= 0) throw new Error(`${expressions[wrong]} disagrees with ${expressions[0]}`);

  const times = await timeEach(
    contenders.map(
      ({ all }) =>
        () =>
          do_not_optimize(all(texts, affix)),
    ),
  );
  return times.map((time) => time / texts.length);
}
