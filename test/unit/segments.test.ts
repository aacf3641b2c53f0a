import { expect } from 'chai';
import { ignoreCase, segments } from '../../src/index.js';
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

  it('ignores case through ignoreCase', () => {
    const pattern = ignoreCase(segments('example.com', '.'));
    expect(stripSuffix('A.Example.COM', pattern)).to.equal('A.');
    expect(stripSuffix('NotExample.COM', pattern)).to.equal(undefined);
  });
});

describe('a builder that is given one string', () => {
  for (const build of [segments, ignoreCase]) {
    it(`${build.name} remembers 64 results at most`, () => {
      let id = 0;
      function othersUntilDropped() {
        const first = build('early');
        let count = 0;
        for (; count < 1000 && build('early') === first; count++) build(`other ${id++}`);
        return count;
      }
      othersUntilDropped(); // leaves two: 'early', and the one that emptied the cache
      expect(2 + othersUntilDropped()).to.equal(65);
    });
  }
});
