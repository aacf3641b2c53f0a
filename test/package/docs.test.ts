import { expect } from 'chai';
import { compile, initialOptions, NODE_TYPINGS } from '../support/compilers.js';
import { consumer } from '../support/consumer.js';
import { findExamples, withAssertions } from '../support/examples.js';

describe('the examples in the manual and the JSDoc', () => {
  const examples = findExamples();
  const wrong = { code: `'a'.trim(); // => 'b'` };
  const runExample = (index) => consumer().node(`examples/${index}.mjs`);

  before('compile, as strictly as a new project does', () => {
    const files = [...examples, wrong].map(({ code }, index) =>
      consumer().write(`examples/${index}.mts`, withAssertions(code)),
    );
    const typings = { ...NODE_TYPINGS, lib: ['es2022', 'dom'] };
    const options = { ...initialOptions(), ...typings, skipLibCheck: false, noEmit: false };
    expect(compile('6', files, options)).to.equal('');
  });

  it('are found in each kind of place', () => {
    const places = new Set(examples.map(({ title }) => title.split(/[/,]/)[0]));
    expect([...places]).to.have.members(['README.md', 'docs', 'src', 'types']);
  });

  // A process each, so that no example can lean on another's import.
  examples.forEach(({ title, code }, index) => {
    it(`${title} gives what it shows`, () => {
      const shownResults = code.split('// =>').length - 1;
      expect(shownResults).to.be.above(0);
      expect(runExample(index)).to.equal('.'.repeat(shownResults));
    });
  });

  it('fail when a shown result is wrong', () => {
    expect(() => runExample(examples.length)).to.throw('AssertionError');
  });
});
