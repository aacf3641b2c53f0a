import { expect } from 'chai';
import { compile, COMPILERS } from '../support/compilers.js';
import { consumer } from '../support/consumer.js';

const RESOLUTIONS = {
  node10: { module: 'commonjs', moduleResolution: 'node10' },
  node16: { module: 'node16' },
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
};

const REGISTER = `
  import 'str-trim-affix/register';
  export const event: 'click' = 'on:click!'.trimPrefix('on:').trimSuffix('!');
  // @ts-expect-error: a number is no pattern
  'a'.trimPrefix(1);
  // @ts-expect-error: only register/all declares it
  'a'.stripPrefix('a');
`;

const REGISTER_ALL = `
  import 'str-trim-affix/register/all';
  export const event: 'click' = 'on:click!'.stripPrefix('on:').trimSuffix('!');
`;

const PLAIN = `
  import { trimPrefix } from 'str-trim-affix';
  export const event: 'click' = trimPrefix('on:click', 'on:');
  // @ts-expect-error: the methods are opt-in
  'a'.trimPrefix('a');
`;

/** The code as an ES module and as CommonJS. Each call to `compile` is a program of its own. */
const inBothFormats = (code) => ['use.mts', 'use.cts'].map((name) => consumer().write(name, code));

for (const version of Object.keys(COMPILERS)) {
  describe(`declarations on TypeScript ${version}, with neither DOM nor Node typings`, () => {
    for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
      // TypeScript 6 deprecates node10, and 7 has dropped it.
      if (resolution === 'node10' && version === '7') continue;
      const quiet = resolution === 'node10' && version === '6' ? { ignoreDeprecations: '6.0' } : {};

      it(`resolve under ${resolution}, and declare only what was imported`, () => {
        for (const code of [REGISTER, REGISTER_ALL, PLAIN]) {
          expect(compile(version, inBothFormats(code), { ...options, ...quiet })).to.equal('');
        }
      });
    }

    it('are missed when the import is missing', () => {
      expect(compile(version, inBothFormats(`'a'.trimPrefix('a');`))).to.include('TS2339');
    });
  });
}
