import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, COMPILERS } from '../support/compilers.js';
import { consumer, ROOT } from '../support/consumer.js';
import { generatedCases } from './generated.js';

const CASES = join(__dirname, 'cases');
const written = readdirSync(CASES).map((name) => [name, readFileSync(join(CASES, name), 'utf8')]);

const options = {
  paths: { 'expect-type': [join(ROOT, 'node_modules/expect-type/dist/index.d.ts')] },
};

for (const version of Object.keys(COMPILERS)) {
  describe(`result types on TypeScript ${version}`, () => {
    const check = (cases) => {
      const files = cases.map(([name, code]) => consumer().write(`types/${name}`, code));
      return compile(version, files, options);
    };

    it('are as the written cases say', () => {
      // TypeScript infers a callback's type predicate from 5.5 on.
      const cases = written.filter(
        ([name]) => version !== '5.0' || name !== 'inferred-predicates.ts',
      );
      expect(check(cases)).to.equal('');
    });

    it('agree with the run time on generated cases, and stay within limits on large ones', () => {
      expect(check(Object.entries(generatedCases()))).to.equal('');
    });

    it('fail the check when a case is wrong', () => {
      const wrong = `import { expectTypeOf } from 'expect-type';
        import { trimPrefix } from 'str-trim-affix';
        expectTypeOf(trimPrefix('ab', 'a')).toEqualTypeOf<string>();`;
      expect(check([['wrong.ts', wrong]])).to.include('wrong.ts(3');
    });
  });
}
