import { expect } from 'chai';
import { trimEndMatches, trimPrefix, trimSuffix } from '../../src/index.js';
import { trimChunks } from '../../src/stream.js';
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
    /\177+/,
    /\k+/,
    /a{,2}?\s+/,
    /a{2}?\s+/,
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
  for (const regExp of [/^[^(]+\(([^)]+).*/, /(^[^(]+)\(.*/, /(?:(?<a>\b^a+)).*/, /=?^a+.*/]) {
    it(`tries the suffix ${regExp} from the start, where its ^ settles it`, () => {
      expect(searchOf(trimSuffix, regExp).from).to.equal(0);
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

  for (const trim of [trimPrefix, trimSuffix]) {
    it(`${trim.name} compiles a literal once, however often it is evaluated`, () => {
      const first = searchOf(trim, /once/i).matcher;
      trim('', /once/);
      trim('', /another/);
      expect(searchOf(trim, /once/i).matcher).to.equal(first);
    });

    it(`${trim.name} does not keep what it compiled for ever`, () => {
      const { matcher } = searchOf(trim, /early/);
      for (let id = 0; id < 10_000; id++) trim('', new RegExp(`${trim.name}${id}`));
      expect(searchOf(trim, /early/).matcher).not.to.equal(matcher);
    });
  }
});

// With the length of the longest match. The slack allows for surrogate pairs and a margin.
const LONGEST = [
  [/a{10}|x/, 10],
  [/(ab){2,10}c/, 21],
  [/(ab)\1/, 4],
  [/(a)(?!\1+)b/, 2],
  [new RegExp(Array.from({ length: 100 }, (_, index) => `u${index}`).join('|')), 3],
  [/\u{3000}|\u{a0}/mu, 1],
  [/\p{Script=Greek}\P{L}{2}|x/u, 6],
  [new RegExp('\\u{3000}\\p{L}|x', 'v'), 3],
];
const withSlack = (length) => 4 * length + 8;

describe('a bounded RegExp', () => {
  for (const [regExp, longest] of LONGEST) {
    const title = String(regExp).slice(0, 40);
    it(`${title} is searched for about as far from the end as it can match`, () => {
      expect(searchOf(trimSuffix, regExp).startsToTry).to.be.at.most(withSlack(longest));
    });

    if (regExp.source.includes('\\1')) continue; // a stream would need maxLength
    it(`${title} makes a stream hold back about as much as it can match`, async () => {
      const { value: passedOn } = await trimChunks([text], { suffix: regExp }).next();
      expect(text.length - passedOn.length).to.be.at.most(withSlack(longest));
    });
  }
});
