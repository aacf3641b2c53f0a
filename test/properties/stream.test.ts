import { expect } from 'chai';
import fc from 'fast-check';
import { trimChunks } from '../../src/stream.js';
import {
  boundedRegExp,
  holds,
  list,
  literal,
  pattern,
  predicate,
  regExp,
  text,
  wordOf,
} from '../support/arbitraries.js';
import { affixesOf, cut, sizes, whole } from '../support/chunking.js';
import * as reference from '../support/reference.js';
import { collect, FACES } from '../support/streams.js';

// None needs more than three code units, so that is the tightest maxLength for the longest.
const shortRegExp = fc.constantFrom(
  /^a{1,3}/,
  /a{1,3}$/,
  /^ab?$/m,
  /\ba{1,2}/,
  /a\B/,
  /(?<=b)a{1,2}/,
  /a(?!🐙)/u,
  /.a?/su,
  /b|ab|aab/,
  /(?<!^.)a/,
  /\udc19a?/u,
);

for (const [face, trim] of Object.entries(FACES)) {
  describe(`${face}, however the text is cut`, () => {
    const equalsWhole = (pattern, maxLength, texts = text) =>
      holds(
        fc.asyncProperty(texts, sizes, affixesOf(pattern), async (text, sizes, affixes) => {
          const output = await collect(trim(cut(text, sizes), { ...affixes, maxLength }));
          expect(output.join('')).to.equal(whole(text, affixes));
          expect(output).not.to.include('');
        }),
        2000,
      );

    it('gives the whole-string result for any pattern', () => equalsWhole(pattern, 20));
    it('gives it without maxLength for a bounded RegExp', () => {
      const noBackreference = boundedRegExp.filter(({ source }) => !source.includes('\\1'));
      const longText = fc.array(text, { maxLength: 6 }).map((parts) => parts.join(''));
      return equalsWhole(fc.oneof(noBackreference, shortRegExp), undefined, longText);
    });
    it('gives it when maxLength is tight', () =>
      equalsWhole(fc.oneof(shortRegExp, shortRegExp, list), 3));
  });
}

describe('chunked trimming', () => {
  it('does not depend on the cutting even when maxLength is too small', () =>
    holds(
      fc.asyncProperty(
        text,
        sizes,
        affixesOf(regExp),
        fc.integer({ min: 1, max: 4 }),
        async (text, sizes, affixes, maxLength) => {
          const joined = async (chunks) =>
            (await collect(trimChunks(chunks, { ...affixes, maxLength }))).join('');
          expect(await joined(cut(text, sizes))).to.equal(await joined([text]));
        },
      ),
    ));

  it('treats a neighbour of two units as it does one of one, when the match fills maxLength', () => {
    const run = fc.integer({ min: 1, max: 4 }).map((count) => '-'.repeat(count));
    const flags = fc.constantFrom('u', 'v');
    return holds(
      fc.asyncProperty(run, wordOf('X𠮷', 3), flags, sizes, async (run, word, flags, sizes) => {
        fc.pre(word !== '');
        const signs = new RegExp('\\P{L}+', flags);
        const options = { prefix: signs, suffix: signs, maxLength: run.length };
        const output = await collect(trimChunks(cut(run + word + run, sizes), options));
        expect(output.join('')).to.equal(word);
      }),
    );
  });

  it('splits no surrogate pair that arrived whole', () => {
    const chunks = fc.array(wordOf('a🐙', 3));
    const suffix = fc.oneof(literal, predicate, shortRegExp);
    return holds(
      fc.asyncProperty(chunks, suffix, async (chunks, suffix) => {
        const output = await collect(trimChunks(chunks, { suffix, maxLength: 3 }));
        expect(output.filter((chunk) => chunk.startsWith('\udc19'))).to.deep.equal([]);
      }),
    );
  });

  it('holds, between reads, just the text that could still become a listed affix', () => {
    const words = fc.array(wordOf('ab', 4), { maxLength: 3 });

    function mayBePassedOn(read, prefix, suffix) {
      if (prefix.some((entry) => entry !== read && entry.startsWith(read))) return '';
      const rest = reference.trimPrefix(read, prefix);
      const beginnings = suffix.flatMap((entry) =>
        [...entry].map((_, end) => entry.slice(0, end + 1)),
      );
      return reference.trimSuffix(rest, beginnings);
    }

    return holds(
      fc.asyncProperty(fc.array(wordOf('ab', 3)), words, words, async (chunks, prefix, suffix) => {
        let [read, passedOn] = ['', ''];
        function* source() {
          for (const chunk of chunks) {
            yield chunk;
            expect(passedOn).to.equal(mayBePassedOn((read += chunk), prefix, suffix));
          }
        }
        for await (const chunk of trimChunks(source(), { prefix, suffix })) passedOn += chunk;
      }),
    );
  });
});
