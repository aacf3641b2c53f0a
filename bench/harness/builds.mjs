// Writes the program that questions/strings.mjs times, in each of the ways that users ship one.
import { buildSync } from 'esbuild';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { contendersCode, idiomOf } from './contenders.mjs';
import { SCENARIOS } from './texts.mjs';

const USES = { trim: '.length', strip: '?.length ?? 0', has: ' ? 1 : 0' };
const NAMES = Object.keys(USES).flatMap((verb) => [`${verb}Prefix`, `${verb}Suffix`]);

/** The functions, and by verb and scenario the contenders: idiom, method and function. */
function programCode(imported) {
  const verbs = Object.entries(USES).map(([verb, use]) => {
    const cases = SCENARIOS.map(({ end, affix }) => {
      const literal = JSON.stringify(affix);
      const expressions = [
        idiomOf(verb, end, literal, affix.length),
        `text.${verb}${end}(${literal})`,
        `${imported(verb + end)}(text, ${literal})`,
      ];
      return contendersCode(expressions, use);
    });
    return `${verb}: [${cases}]`;
  });
  return `{ library: { ${NAMES.map((name) => `${name}: ${imported(name)}`)} }, verbs: { ${verbs} } }`;
}

/** Fills `dir` with the programs and `run.mjs`, and gives each program's file by its title. */
export async function writeBuilds(dir) {
  cpSync('dist', join(dir, 'dist'), { recursive: true });
  const input = join(dir, 'esm.mjs');
  writeFileSync(
    input,
    `import { ${NAMES} } from './dist/esm/index.js'; import './dist/esm/register-all.js';
    export default ${programCode((name) => name)};`,
  );
  // As TypeScript compiles an import to CommonJS.
  writeFileSync(
    join(dir, 'common.cjs'),
    `'use strict'; const library = require('./dist/index.js'); require('./dist/register-all.js');
    module.exports = ${programCode((name) => `(0, library.${name})`)};`,
  );

  const bundle = (entry, name, options) =>
    buildSync({
      entryPoints: [entry],
      outfile: join(dir, name),
      bundle: true,
      format: 'esm',
      ...options,
    });
  bundle(input, 'esbuild.mjs');
  await (await rollup({ input })).write({ file: join(dir, 'rollup.mjs') });
  // One file, so that a browser can load it too.
  bundle('bench/harness/run-build.mjs', 'run.mjs', {
    external: ['node:*', 'bun:*', '@mitata/*', 'os'],
  });

  return { ESM: 'esm.mjs', CommonJS: 'common.cjs', esbuild: 'esbuild.mjs', Rollup: 'rollup.mjs' };
}
