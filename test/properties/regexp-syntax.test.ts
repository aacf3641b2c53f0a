// The references are the engine's own search, and the syntax tree of regexpp.
import { parseRegExpLiteral, visitRegExpAST } from '@eslint-community/regexpp';
import { expect } from 'chai';
import fc from 'fast-check';
import { stripPrefix, stripSuffix } from '../../src/index.js';
import { trimChunks } from '../../src/stream.js';
import { holds } from '../support/arbitraries.js';
import { whole } from '../support/chunking.js';
import * as reference from '../support/reference.js';
import { regExpWithTexts, runsOfOneTerm } from '../support/regexp-grammar.js';
import { collect } from '../support/streams.js';

function needsMaxLength(regExp) {
  let needs = false;
  visitRegExpAST(parseRegExpLiteral(regExp), {
    onBackreferenceEnter: () => (needs = true),
    onQuantifierEnter: ({ max }) => (needs ||= max === Infinity),
  });
  return needs;
}

describe('a RegExp in any syntax', () => {
  it('matches what the engine finds at each end', () =>
    holds(
      fc.property(regExpWithTexts, ({ regExp, texts }) => {
        for (const text of texts) {
          expect(stripPrefix(text, regExp)).to.equal(reference.stripPrefix(text, regExp));
          expect(stripSuffix(text, regExp)).to.equal(reference.stripSuffix(text, regExp));
        }
      }),
      4000,
    ));

  it('takes the whole of a suffix that is a run of one term', () => {
    expect(runsOfOneTerm).to.have.length.above(1000);
    for (const { regExp, text } of runsOfOneTerm) {
      expect(stripSuffix(text, regExp), String(regExp)).to.equal(
        reference.stripSuffix(text, regExp),
      );
    }
  });

  it('needs maxLength only if it is unbounded, and otherwise streams to the whole result', () =>
    holds(
      fc.asyncProperty(regExpWithTexts, async ({ regExp, texts }) => {
        const affixes = { prefix: regExp, suffix: regExp };
        if (needsMaxLength(regExp)) {
          expect(() => trimChunks([], affixes)).to.throw(TypeError, 'maxLength');
          return;
        }
        for (const text of ['', ...texts.slice(0, 12).map((text) => `${text}-${text}`)]) {
          const output = await collect(trimChunks(text.split(''), affixes));
          expect(output.join('')).to.equal(whole(text, affixes));
        }
      }),
      3000,
    ));
});
