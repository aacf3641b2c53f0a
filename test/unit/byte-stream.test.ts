import { expect } from 'chai';
import { inspect } from 'node:util';
import { trimChunks, TrimStream } from '../../src/bytes.js';
import { hex, toHex } from '../support/bytes.js';
import { endless } from '../support/sources.js';
import { BYTE_FACES, collect, settle } from '../support/streams.js';

// Input chunks, options, and the chunks that come out. Their borders show what was held.
const CASES = [
  [['ef', 'bbbfc8'], { prefix: '\uFEFF' }, ['c8']],
  [['ef', '', 'bb', 'c8'], { prefix: '\uFEFF' }, ['ef', 'bb', 'c8']],
  [['ef'], { prefix: '\uFEFF' }, ['ef']],
  [[], { prefix: 'a', suffix: 'b' }, []],
  [['c80d', '0a', 'c90d', '0a'], { suffix: ['\n', '\r\n'] }, ['c8', '0d', '0a', 'c9']],
  [['0101', '0102'], { suffix: hex('010102') }, ['01']],
  [['010201'], { prefix: hex('0102'), suffix: hex('0201') }, ['01']],
  [['3cc83e'], { prefix: '<', suffix: '>', paired: true }, ['c8']],
  [['c83e', '3e'], { prefix: '<', suffix: '>', paired: true }, ['c83e', '3e']],
];

for (const [face, trim] of Object.entries(BYTE_FACES)) {
  describe(`${face} for bytes`, () => {
    for (const [chunks, options, expected] of CASES) {
      it(`turns ${inspect(chunks)} less ${inspect(options)} into ${inspect(expected)}`, async () => {
        expect((await collect(trim(chunks.map(hex), options))).map(toHex)).to.deep.equal(expected);
      });
    }

    it('passes on a view, copies what it holds, and keeps the class', async () => {
      const chunk = Buffer.from('<abc>');
      const output = await collect(trim([chunk], { prefix: '<', suffix: '>>' }));
      chunk.fill('x');
      expect(output.map(String)).to.deep.equal(['xxx', '>']);
      expect(output.map(Buffer.isBuffer)).to.deep.equal([true, true]);
    });

    it('copies the chunk that follows held bytes, from an async source', async () => {
      const chunks = ['<', 'ab\n', 'cd\n', 'ef'].map((text) => Buffer.from(text));
      const source = ReadableStream.from(chunks);
      const output = await collect(trim(source, { prefix: '<<', suffix: '\n' }));
      for (const chunk of chunks) chunk.fill('x');
      expect(output.join('')).to.equal('<ab\ncd\nef');
    });

    it('removes a long affix that comes byte by byte, and passes on a near miss', async () => {
      const affix = Array.from({ length: 300 }, (_, index) => index).join();
      const trimmed = async (text) => {
        const chunks = [...Buffer.from(text)].map((byte) => Uint8Array.of(byte));
        return Buffer.concat(
          await collect(trim(chunks, { prefix: affix, suffix: affix })),
        ).toString();
      };
      const nearly = `${affix.slice(0, -1)}!`;
      expect(await trimmed(`${affix}a${affix}`)).to.equal('a');
      expect(await trimmed(nearly + nearly)).to.equal(nearly + nearly);
    });

    it('keeps the patterns it was called with', async () => {
      const suffix = hex('02');
      const output = trim([hex('0102')], { suffix });
      suffix[0] = 3;
      expect((await collect(output)).map(toHex)).to.deep.equal(['01']);
    });

    it('names the entry for a string chunk, and closes the source', async () => {
      const source = endless(() => 'a');
      const error = await collect(trim(source, { prefix: 'a' })).catch((error) => error);
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).to.match(/each chunk.*'str-trim-affix\/stream'.*got string/);
      await settle();
      expect(source.closed).to.equal(true);
    });

    const badOptions = [
      [undefined, /"prefix" or a "suffix".*got undefined/],
      [{ sufix: 'a' }, /misspelt/],
      [{ prefix: /a/, maxLength: 1 }, /the pattern to be a Uint8Array.*got \[object RegExp]/],
      [{ suffix: [1] }, /each entry.*got number/],
      [{ suffix: new Array(1) }, /each entry.*got undefined/],
      [{ suffix: '\ud83d' }, /lone surrogate/],
      [{ suffix: 'a', paired: true }, /both a prefix and a suffix/],
      [{ prefix: 'a', suffix: 'a', paired: 1 }, /paired.*got number/],
    ];
    for (const [options, message] of badOptions) {
      it(`refuses ${inspect(options)} at the call`, () => {
        expect(() => trim([], options)).to.throw(TypeError, message);
      });
    }
  });
}

describe('trimChunks for bytes, between its source and its reader', () => {
  it('refuses a string, a bare Uint8Array and other bad sources, at the call', () => {
    for (const source of ['a', hex('01'), undefined, {}]) {
      expect(() => trimChunks(source, { prefix: 'a' })).to.throw(
        TypeError,
        /iterable of Uint8Arrays.*'str-trim-affix\/stream'/,
      );
    }
  });

  it('copies no chunk of a sync source to put it behind held bytes', async () => {
    const chunks = ['010a', '0203'].map(hex);
    const output = await collect(trimChunks(chunks, { suffix: '\n' }));
    expect(output.at(-1).buffer).to.equal(chunks[1].buffer);
  });

  it('yields held bytes untrimmed before the error of its source', async () => {
    function* failing() {
      yield* ['0102', '03'].map(hex);
      throw new Error('broken');
    }
    const seen = [];
    try {
      for await (const chunk of trimChunks(failing(), { suffix: hex('0203') }))
        seen.push(toHex(chunk));
    } catch (error) {
      seen.push(error.message);
    }
    expect(seen).to.deep.equal(['01', '02', '03', 'broken']);
  });

  it("loses nothing when the reader takes a chunk's buffer away", async () => {
    let seen = '';
    for await (const chunk of trimChunks(['09010101', '01', '01'].map(hex), {
      suffix: hex('01010102'),
    })) {
      seen += toHex(structuredClone(chunk, { transfer: [chunk.buffer] }));
    }
    expect(seen).to.equal('090101010101');
  });
});

describe('TrimStream for bytes', () => {
  it('is a TransformStream', () => {
    expect(new TrimStream({ suffix: '\n' })).to.be.instanceOf(TransformStream);
  });
});
