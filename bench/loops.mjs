// Times expressions as a user's module would hold them. The first argument of the process says
// which build they use, `esm` or `cjs`: the methods can come from only one.
import { do_not_optimize } from 'mitata';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { timeEach } from './measure.mjs';

const require = createRequire(import.meta.url);
const isCommonJs = process.argv[2] === 'cjs';

const load = (entry) => (isCommonJs ? require(entry) : import(entry));
const library = await load('str-trim-affix');
await load('str-trim-affix/register/all');

// Real programs use several kinds of pattern, which leaves engines less to assume.
const PATTERNS = [
  'a',
  'abc',
  'жук',
  'long enough to be a rope',
  ['a', 'c'],
  (char) => char === 'a',
  /[ac]/,
  /a|c/,
];
for (let round = 0; round < 20_000; round++) {
  for (const text of ['abc', 'xyz', 'жук', `a${round}, long enough to be a rope`]) {
    for (const pattern of PATTERNS) {
      library.trimSuffix(library.trimPrefix(text, pattern), pattern);
      library.stripSuffix(library.stripPrefix(text, pattern) ?? text, pattern);
      do_not_optimize(library.hasPrefix(text, pattern) !== library.hasSuffix(text, pattern));
      text.trimPrefix(pattern).trimSuffix(pattern);
      (text.stripPrefix(pattern) ?? text).stripSuffix(pattern);
      do_not_optimize(text.hasPrefix(pattern) !== text.hasSuffix(pattern));
    }
  }
}

/** How an expression names a function: as an import, or as TypeScript compiles one to CommonJS. */
export const imported = (name) => (isCommonJs ? `(0, library.${name})` : name);

export const importOf = (names, entry) => `import ${names} from '${import.meta.resolve(entry)}';`;

const HEADER = isCommonJs
  ? `'use strict'; const library = require(${JSON.stringify(require.resolve('str-trim-affix'))});`
  : importOf(`{ ${Object.keys(library)} }`, 'str-trim-affix');

/**
 * Nanoseconds that each expression takes for one `text`. Each gets a loop of its own in a real
 * module, so that its literals are literals to the engine and no call site is shared.
 * `given` is a value that the expressions can name, and `use` turns a result into a number.
 */
async function timeExpressions(expressions, texts, { given, imports = '', use = '.length' } = {}) {
  const loops = expressions.map(
    (expression) => `{
      one: (text, given) => ${expression},
      all(texts, given) {
        let sum = 0;
        for (let i = 0; i < texts.length; i++) {
          const text = texts[i];
          sum += ((${expression})${use});
        }
        return sum;
      },
    }`,
  );
  const dir = mkdtempSync(join(tmpdir(), 'str-trim-affix-bench-'));
  const [name, exported] = isCommonJs
    ? ['loops.cjs', 'module.exports =']
    : ['loops.mjs', 'export default'];
  writeFileSync(join(dir, name), `${HEADER} ${imports} ${exported} [${loops}];`);
  const { default: contenders } = await import(pathToFileURL(join(dir, name)).href);
  rmSync(dir, { recursive: true });

  const answers = contenders.map(({ one }) => texts.map((text) => one(text, given)).join('\n'));
  const wrong = answers.findIndex((answer) => answer !== answers[0]);
  if (wrong >= 0) throw new Error(`${expressions[wrong]} disagrees with ${expressions[0]}`);

  const times = await timeEach(
    contenders.map(
      ({ all }) =>
        () =>
          do_not_optimize(all(texts, given)),
    ),
  );
  return times.map((time) => time / texts.length);
}

/** The first expression's nanoseconds, then each other's ratio to that. */
export async function compareExpressions(...args) {
  const [first, ...others] = await timeExpressions(...args);
  return [first, ...others.map((time) => time / first)];
}
