// Builds CommonJS and the declarations into dist/, ESM into dist/esm/, and a folder for each subpath.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { rollup } from 'rollup';
import ts from 'typescript';

const MODULES = 'dist/modules';
const { exports, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });

// By path: the other compilers that the tests use can take over the `tsc` command.
const compile = `node_modules/typescript/bin/tsc --noEmit false --module es2022 --moduleResolution bundler --outDir ${MODULES} --declarationDir dist`;
execFileSync(process.execPath, compile.split(' '), { stdio: 'inherit' });

// webpack keeps a class that extends another, and all that it refers to, even if nothing uses it.
// It does drop a call that is marked as pure.
const droppableSubclasses = {
  name: 'droppable-subclasses',
  renderChunk(code) {
    const subclasses = this.parse(code).body.filter((node) => node.superClass);
    for (const { id, start, end } of subclasses.reverse()) {
      const wrapped = `const ${id.name} = /* @__PURE__ */ (() => ${code.slice(start, end)})();`;
      code = code.slice(0, start) + wrapped + code.slice(end);
    }
    return code;
  },
};

const entries = Object.entries(exports).filter(([, target]) => target.import);

for (const [path, { import: esm, require: commonJs }] of entries) {
  const name = basename(esm.default);

  // One file for each entry, as V8 loads and checks an import at every call. It does the same for a
  // `var`, which esbuild makes of each `const`, and for a function at the top of an ES module. So
  // Rollup bundles, and wraps an entry that exports nothing in a function.
  const bundle = await rollup({ input: `${MODULES}/${name}` });
  const wrapper = name.startsWith('register') ? { intro: '(() => {', outro: '})();' } : {};
  await bundle.write({
    file: esm.default,
    format: 'es',
    plugins: [droppableSubclasses],
    ...wrapper,
  });
  await bundle.write({ file: commonJs.default, format: 'cjs', esModule: true });

  // Both formats share one set of declarations, so a program that mixes them sees one set of types.
  writeFileSync(esm.types, `export * from '../${name}';\n`);

  // A user's declarations can name `TrimPrefix` only if the entry that exports it is in the program.
  if (path === '.') continue;
  for (const { types } of [esm, commonJs]) {
    // Ahead of the comment that names the declaration map, which counts only as the last line.
    const declarations = readFileSync(types, 'utf8');
    writeFileSync(types, declarations.replace(/(\/\/# .*)?$/, `import './index.js';\n$&`));
  }
}
rmSync(MODULES, { recursive: true });

// The compiler declares every module. Only those that an entry's declarations reach are shipped.
const roots = entries.map(([, target]) => target.import.types);
const reached = ts.createProgram(roots, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });

function dropUnreached(dir) {
  for (const entry of readdirSync(dir, { withFileTypes: true })) {
    const path = join(dir, entry.name);
    const declaration = path.replace(/\.map$/, '');
    if (entry.isDirectory()) dropUnreached(path);
    else if (declaration.endsWith('.d.ts') && !reached.getSourceFile(declaration)) rmSync(path);
  }
  if (readdirSync(dir).length === 0) rmdirSync(dir);
}
dropUnreached('dist');

// Bundlers read `sideEffects` from the nearest package.json, which for ESM is this one.
writeFileSync('dist/esm/package.json', `${JSON.stringify({ type: 'module', sideEffects })}\n`);

// Parcel and others do not read `exports`, but look for a folder of the subpath's name. The root gets
// no `module` field, which would change the file that they load for the main entry. The folders get
// no `name`, which makes licence scanners list phantom packages, and no `exports`, which breaks Metro.
for (const [path, { import: esm, require: commonJs }] of entries) {
  if (path === '.') continue;
  const main = posix.relative(path, commonJs.default);
  const module = posix.relative(path, esm.default);
  mkdirSync(path, { recursive: true });
  writeFileSync(join(path, 'package.json'), `${JSON.stringify({ main, module })}\n`);
}
