import { expect } from 'chai';
import fc from 'fast-check';
import * as api from '../../src/bytes.js';
import * as strings from '../../src/index.js';
import { holds, wordOf } from '../support/arbitraries.js';
import { affixesOf, cut, sizes, whole } from '../support/chunking.js';
import { CORE_NAMES } from '../support/names.js';
import {
  byteStreamOf,
  COPIES,
  copiesOf,
  readSlowly,
  REFILLING_GENERATORS,
  streamThatReadsAhead,
} from '../support/reuse.js';
import { BYTE_FACES, collect } from '../support/streams.js';

// Data is drawn as Latin-1 text. C3 A9 is 'é' in UTF-8, and neither byte is valid alone.
const BYTES = ['a', 'a', '\0', '\xc3', '\xa9', '\xc3\xa9'];
const data = wordOf(BYTES, 10);

/** A view with an offset, between bytes that would match if they were read. */
const view = (text) => Buffer.from(`aa${text}aa`, 'latin1').subarray(2, -2);
const latin1 = (result) =>
  result instanceof Uint8Array ? Buffer.from(result).toString('latin1') : result;

const entry = fc.oneof(wordOf(BYTES, 3).map(view), wordOf('aa\0é', 3));
const pattern = fc.oneof(entry, fc.array(entry, { maxLength: 4 }));
const asText = (pattern) =>
  pattern === undefined ? pattern : [pattern].flat().map((entry) => latin1(Buffer.from(entry)));
const wholeOf = (text, { prefix, suffix, paired }) =>
  whole(text, { prefix: asText(prefix), suffix: asText(suffix), paired });

describe('bytes', () => {
  for (const name of CORE_NAMES) {
    it(`${name} agrees with the string function on the same data read as Latin-1`, () =>
      holds(
        fc.property(data, pattern, pattern, (text, first, second) => {
          expect(latin1(api[name](view(text), first, second))).to.equal(
            strings[name](text, asText(first), asText(second)),
          );
        }),
      ));
  }

  it('reads a string as its UTF-8 bytes', () =>
    holds(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        expect(api.stripPrefix(new TextEncoder().encode(text), text)).to.have.length(0);
      }),
    ));

  for (const [face, trim] of Object.entries(BYTE_FACES)) {
    it(`${face} gives the whole result however the data is cut, paired or not`, () =>
      holds(
        fc.asyncProperty(data, sizes, affixesOf(pattern), async (text, sizes, options) => {
          const output = (await collect(trim(cut(text, sizes).map(view), options))).map(latin1);
          expect(output.join('')).to.equal(wholeOf(text, options));
          expect(output).not.to.include('');
        }),
      ));
  }
});

describe('a slow reader of a source that refills one buffer', () => {
  const getsWholeResult = (trim, sourceOf) =>
    holds(
      fc.asyncProperty(data, sizes, affixesOf(pattern), async (text, sizes, options) => {
        const output = await readSlowly(trim(sourceOf(cut(text, sizes)), options));
        expect(output).to.equal(wholeOf(text, options));
      }),
      300,
    );

  for (const [kind, generator] of Object.entries(REFILLING_GENERATORS)) {
    it(`gets the whole result from trimChunks over ${kind} that makes no copy`, () =>
      getsWholeResult(api.trimChunks, generator));
  }

  for (const [face, trim] of Object.entries(BYTE_FACES)) {
    for (const [kind, copy] of Object.entries(COPIES)) {
      it(`gets the whole result from ${face} over a web stream with the manual's ${kind} copy`, () =>
        getsWholeResult(trim, (chunks) => streamThatReadsAhead(chunks, copy)));
    }

    it(`gets the whole result from ${face} over a byte stream with the manual's first copy`, () =>
      getsWholeResult(trim, (chunks) => byteStreamOf(copiesOf(chunks, COPIES.first))));
  }

  it("gets the whole result from a byte stream over trimChunks with the manual's first copy", () =>
    getsWholeResult(
      (source, options) => byteStreamOf(api.trimChunks(source, options)),
      (chunks) => copiesOf(chunks, COPIES.first),
    ));
});
