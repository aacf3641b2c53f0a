import { expect } from 'chai';
import fc from 'fast-check';
import { ignoreCase, stripSuffix } from '../../src/index.js';
import { boundedRegExp, holds, literal, pattern, text, wordOf } from '../support/arbitraries.js';
import { describeCallers } from '../support/callers.js';
import * as reference from '../support/reference.js';

describeCallers('laws', (api) => {
  const law = (title, check) => it(title, () => holds(fc.property(text, pattern, pattern, check)));

  for (const end of ['Prefix', 'Suffix']) {
    const [trim, strip, has, split, replace, ensure] = [
      'trim',
      'strip',
      'has',
      'split',
      'replace',
      'ensure',
    ].map((verb) => api[verb + end]);

    law(`trim${end} is the strip, or else the text`, (text, pattern) => {
      expect(trim(text, pattern)).to.equal(strip(text, pattern) ?? text);
    });

    law(`has${end} is whether the strip hits`, (text, pattern) => {
      expect(has(text, pattern)).to.equal(strip(text, pattern) !== undefined);
    });

    law(`the parts of split${end} join to the text`, (text, pattern) => {
      expect(split(text, pattern)?.join('')).to.equal(has(text, pattern) ? text : undefined);
    });

    law(`replace${end} by the match itself changes nothing`, (text, pattern) => {
      expect(replace(text, pattern, (affix) => affix)).to.equal(text);
    });

    it(`ensure${end} is idempotent, and adds the whole affix or nothing`, () =>
      holds(
        fc.property(text, literal, (text, affix) => {
          const once = ensure(text, affix);
          expect(ensure(once, affix)).to.equal(once);
          expect(strip(once, affix)).to.equal(trim(text, affix));
        }),
      ));

    it(`ignoreCase at the ${end} is a list's match on lower-cased ASCII`, () => {
      const letters = 'aAbB.|';
      const lower = (text) => text?.toLowerCase();
      holds(
        fc.property(wordOf(letters, 6), fc.array(wordOf(letters, 3)), (text, list) => {
          expect(lower(strip(text, ignoreCase(list)))).to.equal(
            strip(lower(text), list.map(lower)),
          );
        }),
      );
    });
  }

  law('stripCircumfix is one strip after the other', (text, prefix, suffix) => {
    expect(api.stripCircumfix(text, prefix, suffix)).to.equal(
      text.stripPrefix(prefix)?.stripSuffix(suffix),
    );
  });

  for (const name of ['trimStartMatches', 'trimEndMatches']) {
    law(`${name} is idempotent`, (text, pattern) => {
      const once = api[name](text, pattern);
      expect(api[name](once, pattern)).to.equal(once);
    });
  }

  // A RegExp can look past its match, so trimming the end may uncover a new match at the start.
  law('trimMatches is idempotent for all but RegExps', (text, pattern) => {
    fc.pre(!(pattern instanceof RegExp));
    const once = api.trimMatches(text, pattern);
    expect(api.trimMatches(once, pattern)).to.equal(once);
  });
});

describe('the search for a bounded RegExp', () => {
  it('starts early enough for any match in a long text', () => {
    holds(
      fc.property(text, boundedRegExp, (text, regExp) => {
        const long = text.repeat(4);
        const everyMatch = new RegExp(regExp, regExp.flags.replace(/[gy]/g, '') + 'g');
        for (const match of long.matchAll(everyMatch)) {
          const upToMatch = long.slice(0, match.index + match[0].length);
          expect(stripSuffix(upToMatch, regExp)).to.equal(reference.stripSuffix(upToMatch, regExp));
        }
      }),
    );
  });
});
