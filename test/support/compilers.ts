import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { consumer, ROOT, run } from './consumer.js';

export const COMPILERS = { '5.0': 'typescript-5', '6': 'typescript', '7': 'typescript-7' };

export const NODE_TYPINGS = { types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] };

const pathOf = (version) => join(ROOT, 'node_modules', COMPILERS[version], 'bin/tsc');

/** The options that `tsc --init` gives a new project. */
export function initialOptions() {
  const dir = mkdtempSync(join(consumer().dir, 'init-'));
  run(process.execPath, [pathOf('6'), '--init'], dir);
  return ts.readConfigFile(join(dir, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions;
}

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
    return node(pathOf(version), '-p', '.');
  } catch (error) {
    return error.message;
  }
}
