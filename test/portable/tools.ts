// The runtimes and transpilers that .ci/portable installs.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../support/consumer.js';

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
