import ts from 'typescript';
import * as main from '../../src/index.js';
import '../../src/register-all.js';
import * as stream from '../../src/stream.js';
import { inMarkdown } from './examples.js';

const ENTRIES = { 'str-trim-affix': main, 'str-trim-affix/stream': stream };
const AsyncFunction = (async () => {}).constructor;

/** The function of that name, from the manual's own code. */
export function recipe(name) {
  const declaration = new RegExp(`^(async function|function|const) ${name}\\b`, 'm');
  const code = inMarkdown('docs/recipes.md').find((block) => declaration.test(block));
  const script = ts.transpile(code, { module: 'commonjs', target: 'es2022' });
  return AsyncFunction(
    'require',
    'exports',
    `${script}; return ${name};`,
  )((entry) => ENTRIES[entry], {});
}
