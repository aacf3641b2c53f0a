import { join } from 'node:path';
import { consumer, ROOT } from './consumer.js';

export const COMPILERS = { '5.0': 'typescript-5', '6': 'typescript', '7': 'typescript-7' };

export const NODE_TYPINGS = { types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] };

/** Compiles files of the consumer project as one program, and returns the errors: '' if none. */
export function compile(version, files, options = {}) {
  const { write, node } = consumer();
  const defaults = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
    noEmit: true,
    skipDefaultLibCheck: true,
  };
  write('tsconfig.json', JSON.stringify({ files, compilerOptions: { ...defaults, ...options } }));
  try {
    return node(join(ROOT, 'node_modules', COMPILERS[version], 'bin/tsc'), '-p', '.');
  } catch (error) {
    return error.message;
  }
}
