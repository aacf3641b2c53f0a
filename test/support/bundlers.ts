import { expect } from 'chai';
import { buildSync, transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import webpack from 'webpack';
import { consumer } from './consumer.js';

// Each gives the minified bundle of a file.
export const BUNDLERS = {
  esbuild: (file) =>
    buildSync({ entryPoints: [file], bundle: true, minify: true, format: 'esm', write: false })
      .outputFiles[0].text,
  async Rollup(input) {
    const bundle = await rollup({ input, plugins: [nodeResolve()], logLevel: 'silent' });
    return transformSync((await bundle.generate({})).output[0].code, { minify: true }).code;
  },
  async webpack(entry, resolve = {}) {
    const path = join(consumer().dir, 'webpack');
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      resolve,
      output: { path },
    });
    expect(stats.toJson().errors).to.deep.equal([]);
    return readFileSync(join(path, 'main.js'), 'utf8');
  },
};
