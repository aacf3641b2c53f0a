// Builds CommonJS and the declarations into dist/, and ESM into dist/esm/.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const { exports, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));

// By path: the other compilers that the tests use can take over the `tsc` command.
function compile(options = '') {
  const command = `node_modules/typescript/bin/tsc --noEmit false ${options}`;
  execFileSync(process.execPath, command.trim().split(' '), { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
compile();
compile(
  '--module es2022 --moduleResolution bundler --declaration false --declarationMap false --outDir dist/esm',
);

// Bundlers read `sideEffects` from the nearest package.json, which for ESM is this one.
writeFileSync('dist/esm/package.json', `${JSON.stringify({ type: 'module', sideEffects })}\n`);

for (const [path, { import: esm, require: commonJs }] of Object.entries(exports)) {
  if (!esm) continue;
  // Both formats share one set of declarations, so a program that mixes them sees one set of types.
  writeFileSync(esm.types, `export * from '../${basename(esm.default)}';\n`);

  // A user's declarations can name `TrimPrefix` only if the entry that exports it is in the program.
  if (path === '.') continue;
  for (const { types } of [esm, commonJs]) {
    // Ahead of the comment that names the declaration map, which counts only as the last line.
    const declarations = readFileSync(types, 'utf8');
    writeFileSync(types, declarations.replace(/(\/\/# .*)?$/, `import './index.js';\n$&`));
  }
}
