import { expect } from 'chai';
import { inspect } from 'node:util';
import { ignoreCase, segments } from '../../src/index.js';
import { trimChunks, TrimStream } from '../../src/stream.js';
import { endless } from '../support/sources.js';
import { collect, FACES, settle } from '../support/streams.js';

const isOctopus = (char) => char === '🐙';

// Input chunks, options, and the chunks that come out. Their borders show what was held.
const CASES = [
  [['', '\uFEFFhi'], { prefix: '\uFEFF' }, ['hi']],
  [['a', '\uFEFFb'], { prefix: '\uFEFF' }, ['a', '\uFEFFb']],
  [['<', '<'], { prefix: '<' }, ['<']],
  [[], { prefix: 'a', suffix: 'b' }, []],
  [['a', 'b'], { prefix: 'abc' }, ['ab']],
  [['a', 'x', 'y'], { prefix: 'abc' }, ['ax', 'y']],
  [['a', 'b'], { prefix: ['a', 'abc'] }, ['b']],
  [['a`', '`', 'b`', '``'], { suffix: '```' }, ['a', '``b']],
  [['a``'], { suffix: '```' }, ['a', '``']],
  [['aba'], { prefix: 'ab', suffix: 'ba' }, ['a']],
  [['x.d', '.ts'], { suffix: ['.ts', '.d.ts'] }, ['x']],
  [['\ud83d', '\udc19a\ud83d', '\udc19'], { prefix: isOctopus, suffix: isOctopus }, ['a']],
  [['a', 'b\ud83d', 'c'], { prefix: isOctopus }, ['a', 'b\ud83d', 'c']],
  [['a\ud83d', 'c'], { prefix: isOctopus }, ['a\ud83d', 'c']],
  [['\ud83da', 'c'], { prefix: isOctopus }, ['\ud83da', 'c']],
  [['a🐙', 'b'], { suffix: '\udc19' }, ['a', '🐙b']],
  [['a\uffffb'], { suffix: 'bc' }, ['a\uffff', 'b']],
  [['a🐙'], { suffix: /x/, maxLength: 1 }, ['a', '🐙']],
  [['7~~', '~   '], { suffix: /~~~\s*/, maxLength: 64 }, ['7']],
  [['ab', 'c'], { prefix: /ab$/, maxLength: 2 }, ['abc']],
  [['ab'], { suffix: /^ab/, maxLength: 2 }, []],
  [['x🐙a'], { suffix: /(?<=x..)a/, maxLength: 2 }, ['x', '🐙a']],
  [['xab'], { suffix: /^ab/, maxLength: 2 }, ['x', 'ab']],
  [['xab'], { suffix: /\bab/, maxLength: 2 }, ['x', 'ab']],
  [['x-', 'ab'], { suffix: /(?<=-)ab/, maxLength: 2 }, ['x-']],
  [['   a   '], { prefix: / +/, suffix: / +/, maxLength: 3 }, ['a']],
  [['    a    '], { prefix: / +/, suffix: / +/, maxLength: 3 }, ['    a ', '   ']],
  [['ababab'], { prefix: /(ab)+/, maxLength: 4 }, ['ab']],
  [['ababab'], { suffix: /(ab)+/, maxLength: 4 }, ['ab']],
  [['abab'], { prefix: 'ababx', suffix: /(ab)+/, maxLength: 2 }, ['ab']],
  [['abc'], { prefix: /abc/, maxLength: 2 }, ['abc']],
  [['𠮷---'], { suffix: /\P{L}+/u, maxLength: 3 }, ['𠮷']],
  [['\ud842', '\udfb7', '-', '--'], { suffix: /\P{L}+/u, maxLength: 3 }, ['𠮷']],
  [['---𠮷'], { prefix: /\P{L}+/u, maxLength: 3 }, ['𠮷']],
  [['---\ud842', '', '\udfb7'], { prefix: /\P{L}+/u, maxLength: 3 }, ['𠮷']],
  [['---\ud842', 'a'], { prefix: /\P{L}+/u, maxLength: 3 }, ['---\ud842a']],
  [['---a', 'b'], { prefix: /\P{L}+/u, maxLength: 3 }, ['a', 'b']],
  [['-\ud842', '\udfb7'], { prefix: /-/, maxLength: 1 }, ['\ud842', '\udfb7']],
  [['🐙---'], { suffix: /\P{L}+/u, maxLength: 3 }, ['🐙', '---']],
  [['a🐙aa'], { suffix: /(?:..)+/, maxLength: 2 }, ['a🐙']],
  [['<a', '>'], { prefix: '<', suffix: '>', paired: true }, ['a']],
  [['a>', '>'], { prefix: '<', suffix: '>', paired: true }, ['a>', '>']],
  [['a>'], { prefix: '', suffix: '>', paired: true }, ['a']],
  [['<'], { prefix: '<<', suffix: '<', paired: true }, ['<']],
  [['a>'], { prefix: '<', suffix: '>', paired: false }, ['a']],
  [['a>'], { suffix: '>', paired: false }, ['a']],
];

for (const [face, trim] of Object.entries(FACES)) {
  describe(face, () => {
    for (const [chunks, options, expected] of CASES) {
      it(`turns ${inspect(chunks)} less ${inspect(options)} into ${inspect(expected)}`, async () => {
        expect(await collect(trim(chunks, options))).to.deep.equal(expected);
      });
    }

    const a = (count) => 'a'.repeat(count);
    const bounded = [
      [`${a(40)}b`, { suffix: /(?<=a{40})b/ }, a(40)],
      [`${a(40)}b`, { suffix: /(?<!a{40})b/ }, `${a(40)}b`],
      [`b${a(40)}`, { suffix: /(?<=b)a{40}/ }, 'b'],
      [`b${a(40)}`, { prefix: /b(?=a{40})/ }, a(40)],
      [`b${a(40)}`, { prefix: /b(?!a{40})/ }, `b${a(40)}`],
      [`b${'🐙'.repeat(20)}`, { suffix: /.{20}/u }, 'b'],
      ['+*a{2,}', { prefix: /\+[*+]/, suffix: /\{2,}/ }, 'a'],
      ['\x7fa8', { prefix: new RegExp('\\177'), suffix: new RegExp('\\8') }, 'a'],
      ['kak<n>', { prefix: new RegExp('\\k'), suffix: new RegExp('\\k<n>') }, 'a'],
      ['a{,2}b\x01', { prefix: /a{,2}/, suffix: new RegExp('\\1') }, 'b'],
      ['BEARER a.TS', { prefix: ignoreCase('Bearer '), suffix: ignoreCase(['.js', '.ts']) }, 'a'],
      ['/c++/a/xb', { prefix: segments('/c++'), suffix: segments(['a/x', 'b']) }, '/a/xb'],
    ];
    for (const [text, options, expected] of bounded) {
      it(`needs no maxLength for ${inspect(options)}`, async () => {
        expect((await collect(trim(text.split(''), options))).join('')).to.equal(expected);
      });
    }

    it('does not call the suffix function after a paired prefix has missed', async () => {
      const options = { prefix: '<', suffix: () => expect.fail('called'), paired: true };
      expect(await collect(trim(['ab'], options))).to.deep.equal(['ab']);
    });

    it('holds nothing back when there is no suffix', async () => {
      const chunks = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
      expect(await collect(trim(chunks, { prefix: '<' }))).to.deep.equal(chunks);
    });

    it('holds back less with a string, a list or maxLength than with a RegExp alone', async () => {
      const held = async (options) => 40 - (await collect(trim([a(40)], options)))[0].length;
      const tag = '</answer>';
      expect(await held({ suffix: ignoreCase(tag) })).to.equal(18);
      expect(await held({ suffix: ignoreCase(tag), maxLength: 9 })).to.equal(9);
      expect(await held({ suffix: tag })).to.equal(0);
      expect(await held({ suffix: [tag, tag.toUpperCase()] })).to.equal(0);
    });

    it('calls a function once for each end', async () => {
      const seen = [];
      const spy = (char) => seen.push(char) > 0;
      const output = await collect(trim(['', 'ab', 'c', 'de', ''], { prefix: spy, suffix: spy }));
      expect([output.join(''), seen]).to.deep.equal(['bcd', ['a', 'e']]);
    });

    it('keeps the options it was called with', async () => {
      const options = { suffix: ['b'] };
      const output = trim(['ab'], options);
      options.suffix[0] = 'ab';
      expect(await collect(output)).to.deep.equal(['a']);
    });

    it('closes the source when the reader leaves early', async () => {
      const source = endless(() => 'ab');
      for await (const chunk of trim(source, { suffix: 'b' })) {
        expect(chunk).to.equal('a');
        break;
      }
      await settle();
      expect(source.closed).to.equal(true);
    });

    it('says to decode a chunk that is not a string, and closes the source', async () => {
      const source = endless(() => new Uint8Array(1));
      const error = await collect(trim(source, { prefix: 'a' })).catch((error) => error);
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).to.match(
        /'str-trim-affix\/bytes'.*decode bytes first.*got \[object Uint8Array]/,
      );
      await settle();
      expect(source.closed).to.equal(true);
    });

    it('advises decoding for bytes alone', async () => {
      const errorFor = (chunk) => collect(trim([chunk], { prefix: 'a' })).catch((error) => error);
      expect((await errorFor(new ArrayBuffer(1))).message).to.include('decode');
      for (const chunk of [null, undefined, 7, { content: 'a' }]) {
        expect(String(await errorFor(chunk))).to.match(
          /^TypeError: .*each chunk to be a string, got/,
        );
      }
    });

    const badOptions = [
      [undefined, /"prefix" or a "suffix".*got undefined/],
      [null, /"prefix" or a "suffix".*got null/],
      ['a', /"prefix" or a "suffix".*got string/],
      [{ sufix: 'a', maxLength: 1 }, /misspelt/],
      [{ prefix: null, suffix: 'a' }, /the pattern.*got null/],
      [{ prefix: 'a', suffix: ['a', 1] }, /each entry.*got number/],
      ...[/a*/, /a+/, /a{2,}/, /a{12,}?/, /(a)\1/, /(?<a>a)\k<a>/, /a(?=b+)/].flatMap((regExp) => [
        [{ prefix: regExp }, /maxLength.*backreference/],
        [{ prefix: 'a', suffix: regExp }, /maxLength/],
      ]),
      [{ prefix: 'a', paired: true }, /both a prefix and a suffix with paired/],
      [{ suffix: 'a', paired: true }, /both a prefix and a suffix with paired/],
      [{ prefix: 'a', suffix: 'a', paired: 'yes' }, /paired to be true or false, got string/],
      [{ prefix: 'a', suffix: 'a', paired: null }, /paired to be true or false, got null/],
      [{ prefix: 'a', maxLength: -1 }, /maxLength/],
      ...[0, -1, 1.5, NaN, Infinity, '8', null].map((maxLength) => [
        { prefix: /a/, maxLength },
        /maxLength.*positive integer/,
      ]),
    ];
    for (const [options, message] of badOptions) {
      it(`refuses ${inspect(options)} at the call`, async () => {
        const source = endless(() => 'a');
        expect(() => trim(source, options)).to.throw(TypeError, message);
        await settle();
        expect(source.reads).to.equal(0);
      });
    }
  });
}

describe('trimChunks, between its source and its reader', () => {
  const failure = new Error('broken');
  const fail = () => {
    throw failure;
  };

  async function* failing(chunks) {
    yield* chunks;
    fail();
  }

  async function events(output) {
    const seen = [];
    try {
      for await (const chunk of output) seen.push(chunk);
    } catch (error) {
      seen.push(error);
    }
    return seen;
  }

  it('refuses a source that is not iterable, at the call', () => {
    for (const source of [undefined, null, 7, {}, Promise.resolve([])]) {
      expect(() => trimChunks(source, { prefix: 'a' })).to.throw(
        TypeError,
        'the source to be an iterable',
      );
    }
  });

  it('names the entry for a bare Uint8Array, but reads a bare string', async () => {
    expect(() => trimChunks(new Uint8Array(1), { prefix: 'a' })).to.throw(
      TypeError,
      'str-trim-affix/bytes',
    );
    expect(await collect(trimChunks('ab', { prefix: 'a' }))).to.deep.equal(['b']);
  });

  it('reads a chunk only when it has nothing to give', async () => {
    const source = endless(() => 'ab');
    const output = trimChunks(source, { suffix: 'bc' });
    await settle();
    expect(source.reads).to.equal(0);
    expect((await output.next()).value).to.equal('a');
    await settle();
    expect(source.reads).to.equal(1);
  });

  it('yields held text untrimmed before the error of its source', async () => {
    const options = { prefix: '<<', suffix: '>' };
    expect(await events(trimChunks(failing(['<<a>']), options))).to.deep.equal(['a', '>', failure]);
    expect(await events(trimChunks(failing(['<']), options))).to.deep.equal(['<', failure]);
    expect(await events(trimChunks(failing(['<<']), options))).to.deep.equal([failure]);
    expect(await events(trimChunks(failing(['a']), options))).to.deep.equal(['a', failure]);
  });

  it('loses no text when a pattern function throws', async () => {
    expect(await events(trimChunks(['ab'], { prefix: fail }))).to.deep.equal(['ab', failure]);
    expect(await events(trimChunks(['ab'], { suffix: fail }))).to.deep.equal(['a', 'b', failure]);
  });

  it("throws the reader's error straight back, and closes the source", async () => {
    const source = endless(() => 'a>');
    const output = trimChunks(source, { suffix: '>' });
    await output.next();
    expect(await output.throw(failure).catch((error) => error)).to.equal(failure);
    expect(source.closed).to.equal(true);
  });
});

describe('TrimStream, between its source and its sink', () => {
  const failure = new Error('broken');
  const reasonOf = (promise) =>
    promise.then(
      () => expect.fail('it did not fail'),
      (error) => error,
    );

  it('is a TransformStream that passes text on at once, and flushes on close', async () => {
    const stream = new TrimStream({ suffix: '>>' });
    expect(stream).to.be.instanceOf(TransformStream);
    const [writer, reader] = [stream.writable.getWriter(), stream.readable.getReader()];
    writer.write('a>');
    expect((await reader.read()).value).to.equal('a');
    writer.close();
    expect((await reader.read()).value).to.equal('>');
    expect((await reader.read()).done).to.equal(true);
  });

  it('can be extended', () => {
    class Unquote extends TrimStream {}
    expect(new Unquote({ prefix: '"' }))
      .to.be.instanceOf(Unquote)
      .and.instanceOf(TrimStream);
  });

  it('says what is missing where there is no TransformStream', () => {
    const { TransformStream } = globalThis;
    delete globalThis.TransformStream;
    try {
      expect(() => new TrimStream({ prefix: 'a' })).to.throw(
        TypeError,
        /no TransformStream.*trimChunks/,
      );
    } finally {
      globalThis.TransformStream = TransformStream;
    }
  });

  it('lets a slow sink slow the source, and a failed one close it', async () => {
    const source = endless(() => 'ab');
    let failWrite;
    const sink = new WritableStream({
      write: () => new Promise((_, reject) => (failWrite = reject)),
    });
    const piping = FACES.TrimStream(source, { suffix: 'b' }).pipeTo(sink);
    await settle();
    await settle();
    expect(source.reads).to.be.within(1, 4);
    failWrite(failure);
    expect(await reasonOf(piping)).to.equal(failure);
    await settle();
    expect(source.closed).to.equal(true);
  });

  it('tells the writer why the reader cancelled', async () => {
    const { readable, writable } = new TrimStream({ suffix: 'b' });
    await readable.cancel(failure);
    expect(await reasonOf(writable.getWriter().closed)).to.equal(failure);
  });

  it('tells the reader why the writer aborted', async () => {
    const { readable, writable } = new TrimStream({ suffix: 'b' });
    await writable.abort(failure);
    expect(await reasonOf(readable.getReader().read())).to.equal(failure);
  });
});
