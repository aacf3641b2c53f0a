// The runtimes and transpilers that .ci/portable installs.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { consumer, ROOT } from '../support/consumer.js';

const TOOLS = join(ROOT, '.ci/runtimes');

export const loadTool = createRequire(join(TOOLS, 'package.json'));
export const pathOfTool = (binary) => join(TOOLS, 'node_modules', binary);

/** Each rewrites a module to ES5, as loosely as it can. */
export const LOOSE_TRANSPILERS = {
  Babel: (code) =>
    loadTool('@babel/core').transformSync(code, {
      configFile: false,
      presets: [[loadTool('@babel/preset-env'), { loose: true, modules: false, targets: 'ie 11' }]],
    }).code,
  SWC: (code) =>
    loadTool('@swc/core').transformSync(code, { jsc: { loose: true, target: 'es5' } }).code,
};

/** Installs the package in that folder of the consumer project, and transpiles its ESM build. */
export function installTranspiled(folder, transpile) {
  const { dir } = consumer();
  cpSync(join(dir, 'node_modules'), join(dir, folder, 'node_modules'), { recursive: true });
  const build = join(dir, folder, 'node_modules/str-trim-affix/dist/esm');
  for (const name of readdirSync(build).filter((name) => name.endsWith('.js'))) {
    const file = join(build, name);
    writeFileSync(file, transpile(readFileSync(file, 'utf8')));
  }
  return build;
}
