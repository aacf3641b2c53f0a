import { expect } from 'chai';
import { trimEndMatches, trimPrefix, trimSuffix } from '../../src/index.js';
import { reachOf } from '../../src/patterns/regexp/reach.js';
import { outline } from '../../src/patterns/regexp/syntax.js';
import { itGives } from '../support/cases.js';
import { searchesDuring } from '../support/regexp-spy.js';

const text = '~'.repeat(5000);
const searchOf = (trim, regExp) =>
  searchesDuring(
    () => trim(text, regExp),
    (seen) => seen === text,
  )[0];

describe('the work a RegExp causes', () => {
  const simple = [
    /\s+/,
    /\s+$/m,
    /\.\w{2,4}/,
    /(\d+)(?:px)(?<unit>s?)/,
    /(?<=a)b*(?!c)/,
    /[|)*?]+/,
    /[[|]+/,
    /[|[]+/,
    /[\]|]+/,
    /\|\)+\*?/,
    /\\1+/,
    /\\q+/,
    /[^^]+/,
    /\^+/,
    /^\s+/m,
    /(?<!^)\/+/,
    /(?<=^a)\/+/,
    /\p{L}?\u{20}?\s+/u,
    new RegExp('[[a-z][A-Z]+?]+\\p{Emoji}', 'v'),
  ];
  for (const regExp of simple) {
    it(`tries the suffix ${regExp} at one position`, () => {
      expect(searchOf(trimSuffix, regExp).startsToTry).to.equal(1);
    });
  }

  // Read backwards, each `[^(]+` would run on to index 0 for every place that `.*` gives up.
  for (const regExp of [/^[^(]+\(([^)]+).*/, /(^[^(]+)\(.*/, /(?:(?<a>\b^a+)).*/]) {
    it(`tries the suffix ${regExp} forwards, where its ^ fails at once`, () => {
      expect(searchOf(trimSuffix, regExp).matcher.source).not.to.include('(?<=');
    });
  }

  it('tries any prefix at one position', () => {
    expect(searchOf(trimPrefix, /(a|b)+?/).startsToTry).to.equal(1);
  });

  const bounded = [
    /~|\r\n/m,
    /(~~){1,3}?/,
    /(~)\1/,
    /(?<a>~)\k<a>/,
    /(~|a)(?!b+|\1b)/,
    /(?=a*)*~|b/,
    /[*+~]|\+/,
    /\u{3000}|\u{7e}/mu,
    /[^a]{2}|x/u,
  ];
  for (const regExp of bounded) {
    it(`searches only near the end for the suffix ${regExp}`, () => {
      expect(searchOf(trimSuffix, regExp).startsToTry).to.be.below(100);
    });

    it(`searches only near the end in each round of a repeated ${regExp}`, () => {
      const searches = searchesDuring(
        () => trimEndMatches(text, regExp),
        (seen) => text.startsWith(seen),
      );
      expect(searches).to.have.length.above(500);
      expect(Math.max(...searches.map((search) => search.startsToTry))).to.be.below(100);
    });
  }

  it('reads the source of a repeated RegExp once, however often it is used', () => {
    const readsOfSource = () =>
      searchesDuring(
        () => trimEndMatches('', /parsed|once/),
        (seen) => seen === 'parsed|once',
      );
    expect(readsOfSource()).not.to.deep.equal([]);
    expect(readsOfSource()).to.deep.equal([]);
  });

  for (const trim of [trimPrefix, trimSuffix]) {
    it(`${trim.name} compiles a literal once, however often it is evaluated`, () => {
      const first = searchOf(trim, /once/i).matcher;
      trim('', /once/);
      trim('', /another/);
      expect(searchOf(trim, /once/i).matcher).to.equal(first);
    });

    it(`${trim.name} keeps 256 sources at most`, () => {
      let id = 0;
      function othersUntilDropped() {
        const { matcher } = searchOf(trim, /early/);
        let count = 0;
        for (; count < 1000 && searchOf(trim, /early/).matcher === matcher; count++) {
          trim('', new RegExp(`${trim.name}${id++}`));
        }
        return count;
      }
      othersUntilDropped(); // leaves two in the cache: /early/, and the one that emptied it
      expect(2 + othersUntilDropped()).to.equal(257);
    });
  }
});

// Each character counts two code units, as it may be a surrogate pair.
describe('the reach of a bounded RegExp stays near its longest match', () =>
  itGives(
    ({ source, flags }) => reachOf(outline(source, flags)),
    [
      [/a{10}/, 20],
      [/(ab){2,10}c/, 42],
      [/(ab)\1/, 12],
      [/(a)(?!\1+)b/, 4],
      [/(a*){1}/, Infinity],
      [/px|em|rem/, 6],
      [/(abc|d)e|f/, 8],
      [/\u{3000}|\u{a0}/mu, 2],
      [/\p{Script=Greek}\P{L}{2}/u, 6],
      [new RegExp('\\u{3000}\\p{L}', 'v'), 4],
      [new RegExp('\\u{3000}'), 6000],
    ],
  ));
