import { expect } from 'chai';
import { stripAll, stripEach, validateAll } from '../../src/batch.js';
import { endless } from '../support/sources.js';

const ok = (value) => ({ ok: true, value });
const failed = (error) => ({ ok: false, error });
const miss = (index, input, ...missing) => ({ index, input, missing });

const BRACKETS = { prefix: '<', suffix: '>' };
const ITEMS = ['<a>', 'b>', '<>', '<d', 'e'];
const MISSES = [miss(1, 'b>', 'prefix'), miss(3, '<d', 'suffix'), miss(4, 'e', 'prefix', 'suffix')];

describe('stripEach', () => {
  it('gives a result for each item, in order', () => {
    const [first, second, third] = MISSES.map(failed);
    expect([...stripEach(ITEMS, BRACKETS)]).to.deep.equal([ok('a'), first, ok(''), second, third]);
  });

  it('looks for the suffix in what the prefix leaves', () => {
    expect([...stripEach(['"'], { prefix: '"', suffix: '"' })]).to.deep.equal([
      failed(miss(0, '"', 'suffix')),
    ]);
  });

  it('needs only the affixes given, of any kind', () => {
    expect([...stripEach(['12a'], { prefix: /\d+/ })]).to.deep.equal([ok('a')]);
    expect([...stripEach(['a.d.ts'], { suffix: ['.ts', '.d.ts'] })]).to.deep.equal([ok('a')]);
    expect([...stripEach(['ab'], { prefix: undefined, suffix: (c) => c === 'b' })]).to.deep.equal([
      ok('a'),
    ]);
    expect([...stripEach(['a'], { prefix: '' })]).to.deep.equal([ok('a')]);
  });

  it('reads an endless source only as far as asked, and closes it', () => {
    const source = endless((index) => `<${index}>`);
    const results = stripEach(source, BRACKETS);
    expect(source.reads).to.equal(0);
    const [first, second] = results;
    expect([first, second]).to.deep.equal([ok('0'), ok('1')]);
    expect(source).to.include({ reads: 2, closed: true });
  });
});

describe('stripAll', () => {
  it('gives every value when nothing misses', () => {
    expect(stripAll(new Set(['<a>', '<b>']), BRACKETS)).to.deep.equal(ok(['a', 'b']));
  });

  it('reads no further than the first miss, and closes the source', () => {
    const source = endless((index) => ITEMS[index]);
    expect(stripAll(source, BRACKETS)).to.deep.equal(failed(MISSES[0]));
    expect(source).to.include({ reads: 2, closed: true });
  });
});

describe('validateAll', () => {
  it('gives every value when nothing misses', () => {
    expect(validateAll(['<a>', '<b>'], BRACKETS)).to.deep.equal(ok(['a', 'b']));
  });

  it('gives every miss, in order', () => {
    expect(validateAll(ITEMS, BRACKETS)).to.deep.equal(failed(MISSES));
  });
});

describe('every batch function', () => {
  it('takes empty input', () => {
    expect([...stripEach([], BRACKETS)]).to.deep.equal([]);
    expect(stripAll([], BRACKETS)).to.deep.equal(ok([]));
    expect(validateAll([], BRACKETS)).to.deep.equal(ok([]));
  });

  it('names the item that is not a string', () => {
    expect(() => stripAll(['<a>', 7], BRACKETS)).to.throw(
      TypeError,
      'item 1 to be a string, got number',
    );
  });

  for (const batch of [stripEach, stripAll, validateAll]) {
    it(`${batch.name} refuses a bare string and other bad items, at the call`, () => {
      for (const items of ['<a>', '', new String('<a>'), undefined, null, 7, {}]) {
        expect(() => batch(items, BRACKETS)).to.throw(TypeError, 'the items to be an array');
      }
    });

    it(`${batch.name} refuses bad affixes before it reads`, () => {
      const source = endless(() => expect.fail('the source was read'));
      expect(() => batch(source, { prefx: '<' })).to.throw(TypeError, 'misspelt');
      expect(() => batch(source)).to.throw(TypeError, 'got undefined');
      expect(() => batch(source, { prefix: '<', suffix: 7 })).to.throw(TypeError, 'got number');
    });
  }
});
