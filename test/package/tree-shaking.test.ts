import { expect } from 'chai';
import { join } from 'node:path';
import { BUNDLERS } from '../support/bundlers.js';
import { consumer } from '../support/consumer.js';
import { execute } from '../support/programs.js';

// Each part of the package is known by a text that minifying leaves as it is.
const MARKS = {
  matching: '.lastIndex',
  replace: 'the replacement to be',
  ensure: 'the affix to be',
  ignoreCase: 'ignoreCase to be given',
  segments: 'the separators to be',
  anyOf: 'entries of anyOf',
  bytes: 'the bytes to be',
  chunks: 'paired',
  TrimStream: 'TransformStream',
};

const using = (name, entry) => `import { ${name} } from '${entry}'; globalThis.used = ${name};`;

const PROGRAMS = [
  [`import 'str-trim-affix/register';`, ['matching']],
  [`import 'str-trim-affix/register/all';`, ['matching', 'replace', 'ensure']],
  [using('splitPrefix', 'str-trim-affix'), ['matching']],
  [using('replacePrefix', 'str-trim-affix'), ['matching', 'replace']],
  [using('ensureSuffix', 'str-trim-affix'), ['matching', 'ensure']],
  [using('ignoreCase', 'str-trim-affix'), ['matching', 'ignoreCase']],
  [using('segments', 'str-trim-affix'), ['matching', 'segments']],
  [using('anyOf', 'str-trim-affix'), ['anyOf']],
  [using('trimPrefix', 'str-trim-affix/bytes'), ['bytes']],
  [using('trimChunks', 'str-trim-affix/stream'), ['matching', 'chunks']],
  [using('TrimStream', 'str-trim-affix/stream'), ['matching', 'chunks', 'TrimStream']],
];

for (const [bundler, bundleFile] of Object.entries(BUNDLERS)) {
  describe(`a bundle by ${bundler}`, () => {
    const bundle = (code) => bundleFile(join(consumer().dir, consumer().write('shaken.mjs', code)));

    for (const [code, parts] of PROGRAMS) {
      it(`holds ${parts.join(', ')} and no other part for: ${code}`, async () => {
        const output = await bundle(code);
        expect(Object.keys(MARKS).filter((part) => output.includes(MARKS[part]))).to.deep.equal(
          parts,
        );
      });
    }

    it('holds nothing of an entry that is imported but not used', async () => {
      expect((await bundle(`import { trimPrefix } from 'str-trim-affix';`)).trim()).to.equal('');
    });

    it('has a TrimStream that works', async () => {
      const code = `import { TrimStream } from 'str-trim-affix/bytes';
        const body = new Response('<a').body.pipeThrough(new TrimStream({ prefix: '<' }));
        new Response(body).text().then(console.log);`;
      expect(execute('bundled.mjs', await bundle(code))).to.equal('a');
    });
  });
}
