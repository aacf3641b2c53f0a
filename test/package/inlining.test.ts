import { expect } from 'chai';
import { consumer } from '../support/consumer.js';

// The benchmark measures the effect. This holds its cause, which an innocent edit could undo.
describe('the call that all other patterns go through', () => {
  it('is too large for V8 to inline into the string cases', () => {
    const { node } = consumer();
    const limit = /default: --max-inlined-bytecode-size=(\d+)/.exec(node('--v8-options'))[1];
    const bytecode = node(
      '--print-bytecode',
      '--print-bytecode-filter=matchLength',
      '-e',
      `require('str-trim-affix').trimPrefix('', [])`,
    );
    expect(Number(/Bytecode length: (\d+)/.exec(bytecode)[1])).to.be.above(Number(limit));
  });
});
