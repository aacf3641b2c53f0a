// Pieces of the programs that the tests run in the consumer project.
import manifest from '../../package.json';
import { consumer } from './consumer.js';
import { NAMES } from './names.js';

export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].import)
  .map((path) => manifest.name + path.slice(1));

export const LOADERS = {
  mjs: (entry) => `import * as loaded from '${entry}';`,
  cjs: (entry) => `const loaded = require('${entry}');`,
};

export const INSTALLED = `${JSON.stringify(NAMES)}.filter((name) => name in String.prototype)`;

export const execute = (name, code) => consumer().node(consumer().write(name, code));
