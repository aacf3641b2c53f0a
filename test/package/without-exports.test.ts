// webpack stands in for Parcel and eslint-plugin-import, which do not read `exports`.
import { expect } from 'chai';
import { join } from 'node:path';
import { BUNDLERS } from '../support/bundlers.js';
import { consumer } from '../support/consumer.js';
import { ENTRIES, execute, INSTALLED, LOADERS } from '../support/programs.js';

// As .js, since webpack takes no folder for an import in a .mjs file.
const bundle = (code, resolve = {}) =>
  BUNDLERS.webpack(join(consumer().dir, consumer().write('source.js', code)), {
    exportsFields: [],
    ...resolve,
  });

describe('a tool that does not read exports', () => {
  for (const entry of ENTRIES) {
    for (const [extension, mainFields] of [
      ['mjs', ['module', 'main']],
      ['cjs', ['main']],
    ]) {
      it(`gets from ${entry} what Node does, as ${extension}`, async () => {
        const code = `${LOADERS[extension](entry)}
          console.log(Object.keys(loaded).sort().join(), ${INSTALLED}.join());`;
        const bundled = await bundle(code, { mainFields });
        expect(execute('bundled.cjs', bundled)).to.equal(execute(`entry.${extension}`, code));
      });
    }
  }

  for (const entry of ['str-trim-affix/register', 'str-trim-affix/register/all']) {
    for (const field of ['module', 'main']) {
      it(`keeps a bare import of ${entry}, found through ${field}`, async () => {
        const code = `import '${entry}'; console.log('v1'.trimPrefix('v'));`;
        const bundled = await bundle(code, { mainFields: [field] });
        expect(execute('bundled.cjs', bundled)).to.equal('1');
      });
    }
  }

  it('drops what a program does not use of a subpath', async () => {
    const using = (name) =>
      bundle(`import { ${name} } from 'str-trim-affix/bytes'; console.log(${name});`);
    expect(await using('TrimStream')).to.include('TransformStream');
    expect(await using('trimPrefix')).not.to.include('TransformStream');
  });

  it('gives import and require one copy of the main entry', async () => {
    consumer().write('required.cjs', `module.exports = require('str-trim-affix').anyOf;`);
    const code = `import { anyOf } from 'str-trim-affix';
      import required from './required.cjs';
      console.log(anyOf === required);`;
    expect(execute('bundled.cjs', await bundle(code))).to.equal('true');
  });
});
