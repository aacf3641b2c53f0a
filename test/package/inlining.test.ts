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
    const advice = `matchLength in src/patterns/match.ts must have more than ${limit} bytes of bytecode.
      If V8 can inline it, its callers grow too large to inline into a user's code, and hasPrefix
      with a string takes over twice as long on Node 26. Spell a helper out in it again, or if it was renamed, rename
      it here. If \`npm run bench -- strings\` shows no loss on Node 24 and 26, delete this test`;
    expect(Number(/Bytecode length: (\d+)/.exec(bytecode)?.[1] ?? 0), advice).to.be.above(
      Number(limit),
    );
  });
});
