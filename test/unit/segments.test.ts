import { expect } from 'chai';
import { inspect } from 'node:util';
import { hasSuffix, ignoreCase, segments } from '../../src/index.js';
import { describeCallers } from '../support/callers.js';
import { itGives } from '../support/cases.js';

describeCallers('segments', ({ stripPrefix, stripSuffix }) => {
  describe('as a prefix', () =>
    itGives(
      (text, args) => stripPrefix(text, segments(...args)),
      [
        ['/news-old/a', ['/news/'], undefined],
        ['/news/a', ['/news/'], '/a'],
        ['/news', ['/news//'], ''],
        ['/news\n', ['/news'], undefined],
        ['/news?p=2', ['/news'], undefined],
        ['/news?p=2', ['/news', '/?#'], '?p=2'],
        ['/a', ['/'], '/a'],
        ['', ['/'], ''],
        ['a', ['/'], undefined],
        ['a', [''], 'a'],
        ['a/b', [['', 'a']], '/b'],
        ['/a/b', [['', '/', '/a', 'a']], '/b'],
        ['', [[]], undefined],
        ['ui/ssr/a', [['ui', 'ui/ssr']], '/a'],
        ['ui/ssrx', [['ui/ssr', 'ui']], '/ssrx'],
        ['a/b/c', [['a////', 'a/b']], '/c'],
        ['axb', ['a.b'], undefined],
        ['/a/../b', ['/a'], '/../b'],
        ['C:\\a\\b', ['C:\\a\\', '\\'], '\\b'],
        ['a🐙b', ['a🐙', '🐙'], '🐙b'],
        ['a🐚b', ['a', '🐙'], undefined],
      ],
    ));

  describe('as a suffix', () =>
    itGives(
      (text, args) => stripSuffix(text, segments(...args)),
      [
        ['notexample.com', ['example.com', '.'], undefined],
        ['a.example.com', ['example.com', '.'], 'a.'],
        ['example.com', ['example.com.', '.'], ''],
        ['a.example.com', ['.example.com', '.'], 'a'],
        ['a.co.uk', [['uk', 'co.uk'], '.'], 'a.'],
        ['a.eco.uk', [['uk', 'co.uk'], '.'], 'a.eco.'],
        ['🐙a', ['a'], undefined],
        ['a', [''], 'a'],
        ['a/b/', ['b'], undefined],
        ['xa/b', [['a/b', '/b']], 'xa'],
        ['x/a/b', [['/b', 'a/b']], 'x/'],
      ],
    ));

  it('takes each ASCII sign as a separator, and no sign between two', () => {
    const signs = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
    for (const sign of signs) {
      const pattern = segments('ж', `\0${sign}~`);
      const hits = signs.filter((next) => stripPrefix(`ж${next}`, pattern) !== undefined);
      expect(hits).to.have.members([...new Set(['\0', sign, '~'])]);
    }
  });

  it('takes the longest entry also where ignoreCase makes a letter a separator', () => {
    expect(stripPrefix('xaxb', ignoreCase(segments(['Xa', 'xaxb'], 'x')))).to.equal('');
  });

  it('ignores case through ignoreCase', () => {
    const pattern = ignoreCase(segments('example.com', '.'));
    expect(stripSuffix('A.Example.COM', pattern)).to.equal('A.');
    expect(stripSuffix('NotExample.COM', pattern)).to.equal(undefined);
  });
});

describe('a builder that is given one string', () => {
  for (const build of [segments, ignoreCase]) {
    it(`${build.name} remembers its result, but not for ever`, () => {
      const first = build('early');
      expect(build('early')).to.equal(first);
      for (let id = 0; id < 10_000; id++) build(`other ${id}`);
      expect(build('early')).not.to.equal(first);
    });
  }
});

describe('a builder that is given much', () => {
  it('segments takes a list of 33,000', () => {
    const domains = segments(
      Array.from({ length: 33_000 }, (_, index) => `${index}.test`),
      '.',
    );
    expect(hasSuffix('a.32999.test', domains)).to.equal(true);
    expect(hasSuffix('a32999.test', domains)).to.equal(false);
  });

  it('takes an entry that is long, but that the engine can compile', () => {
    expect(hasSuffix('a'.repeat(30_000), segments('a'.repeat(30_000)))).to.equal(true);
    expect(hasSuffix('A'.repeat(8000), ignoreCase('a'.repeat(8000)))).to.equal(true);
  });

  const tooLarge = {
    'one long entry': () => 'secret'.repeat(6000),
    'a long entry beyond Latin-1, in a list': () => ['a', `secret${'ж'.repeat(33_000)}`],
    'a list that would crash the engine': () =>
      Array.from({ length: 12_000 }, (_, index) => `${index}${'secret'.repeat(200)}`),
  };
  for (const build of [segments, ignoreCase]) {
    it(`${build.name} takes a long entry that is no valid RegExp source`, () => {
      const entry = `${'a'.repeat(1001)}(`;
      expect(hasSuffix(entry, build(entry))).to.equal(true);
    });

    for (const [title, entriesOf] of Object.entries(tooLarge)) {
      it(`${build.name} refuses ${title}, names anyOf and quotes nothing`, () => {
        expect(() => build(entriesOf()))
          .to.throw(RangeError, 'anyOf')
          .and.satisfy((error) => !inspect(error).includes('secret'));
      });
    }
  }

  // Alone, each of these entries is too long for V8. It compiles what they share by itself.
  for (const [build, beginnings] of [
    [segments, '000'],
    [ignoreCase, '000'],
    [ignoreCase, 'Жжж'],
  ]) {
    it(`${build.name} takes long entries that begin with ${beginnings}, if the engine does`, function () {
      const entries = [...beginnings].map(
        (char, index) => char.repeat(20_000) + `${index + 1}`.repeat(20_000),
      );
      try {
        new RegExp(entries.join('|'), build('').flags).test(entries[0]);
      } catch {
        this.skip(); // Node 20 takes fewer letters under the i flag
      }
      expect(hasSuffix(entries[1], build(entries))).to.equal(true);
    });
  }

  it('segments does not count the trailing separators that it ignores', () => {
    expect(hasSuffix('x/a', segments(`a${'/'.repeat(2 ** 23)}`))).to.equal(true);
  });

  it('ignoreCase refuses a RegExp that is too large', () => {
    expect(() => ignoreCase(new RegExp('a'.repeat(33_000)))).to.throw(RangeError, 'anyOf');
  });
});
