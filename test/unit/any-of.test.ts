import { expect } from 'chai';
import { stripAll } from '../../src/batch.js';
import * as functions from '../../src/index.js';
import { describeCallers } from '../support/callers.js';
import { collect, FACES } from '../support/streams.js';

const { anyOf, ignoreCase, segments } = functions;

/** The list, and a count of the entries that have been read from it. */
function watched(list) {
  const watch = { reads: 0 };
  watch.list = new Proxy(list, {
    get(target, key) {
      if (typeof key === 'string' && /^\d+$/.test(key)) watch.reads++;
      return target[key];
    },
  });
  return watch;
}

describe('anyOf', () => {
  it('gives a frozen copy that looks like the list', () => {
    const entries = ['b', 'ab', 'b'];
    const list = anyOf(entries);
    entries.push('c');
    expect(Object.isFrozen(list)).to.equal(true);
    expect(list).to.deep.equal(['b', 'ab', 'b']);
    expect(Object.keys(list)).to.deep.equal(['0', '1', '2']);
    expect(functions.hasPrefix('c', list)).to.equal(false);
  });

  it("takes a Set and a Map's keys", () => {
    expect(anyOf(new Set(['a', 'b']))).to.deep.equal(['a', 'b']);
    expect(anyOf(new Map([['a', 1]]).keys())).to.deep.equal(['a']);
  });

  it('is a list to the other builders', () => {
    expect(functions.trimPrefix('AB', ignoreCase(anyOf(['a'])))).to.equal('B');
    expect(functions.trimPrefix('a/b', segments(anyOf(['a'])))).to.equal('/b');
  });

  it('takes long entries that differ only at their far end', () => {
    const run = 'a'.repeat(50_000);
    expect(functions.trimPrefix(`${run}c!`, anyOf([`${run}b`, `${run}c`, run]))).to.equal('!');
  });

  it('keeps its index in a batch', () => {
    const watch = watched(anyOf(['a', 'b']));
    expect(stripAll(['a1', 'b2'], { prefix: watch.list }).value).to.deep.equal(['1', '2']);
    expect(watch.reads).to.equal(0);
  });

  for (const [face, trim] of Object.entries(FACES)) {
    it(`is read by the first ${face} alone`, async () => {
      const watch = watched(anyOf(['<', '<<']));
      const trimmed = () =>
        collect(trim(['<', '<a<', '<'], { prefix: watch.list, suffix: watch.list }));
      await trimmed();
      watch.reads = 0;
      expect(await trimmed()).to.deep.equal(['a']);
      expect(watch.reads).to.equal(0);
    });
  }
});

describeCallers('a list from anyOf', (api) => {
  it("is matched through its index when another version's anyOf made it", () => {
    const index = (text, atEnd) => (atEnd ? 2 : 1);
    const list = Object.defineProperty([], 'str-trim-affix', { value: index });
    expect(api.stripCircumfix('abcd', list, list)).to.equal('b');
  });

  it('is matched without a pass over its entries', () => {
    const watch = watched(anyOf(['a', 'b']));
    expect(api.trimMatches('abxba', watch.list)).to.equal('x');
    expect(watch.reads).to.equal(0);
  });
});
