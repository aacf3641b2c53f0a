import { expect } from 'chai';
import { compile, COMPILERS, NODE_TYPINGS } from '../support/compilers.js';
import { consumer } from '../support/consumer.js';
import { quoteFrom } from '../support/examples.js';

const RESOLUTIONS = {
  node10: { module: 'commonjs', moduleResolution: 'node10' },
  node16: { module: 'node16' },
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
};

const REGISTER = `
  import 'str-trim-affix/register';
  export const event: 'click' = 'on:click!'.trimPrefix('on:').trimSuffix('!');
  // @ts-expect-error: a number is no pattern
  'a'.trimPrefix(1);
  // @ts-expect-error: only register/all declares it
  'a'.stripPrefix('a');
`;

const REGISTER_ALL = `
  import 'str-trim-affix/register/all';
  export const event: 'click' = 'on:click!'.stripPrefix('on:').trimSuffix('!');
`;

const PLAIN = `
  import { trimPrefix } from 'str-trim-affix';
  import { stripAll, type Affixes, type Miss, type Result } from 'str-trim-affix/batch';
  const affixes: Affixes = { prefix: 'a' };
  export const result: Result<string[], Miss> = stripAll(['a'], affixes);
  export const event: 'click' = trimPrefix('on:click', 'on:');
  // @ts-expect-error: the methods are opt-in
  'a'.trimPrefix('a');
`;

const STREAM = `
  import { trimChunks, TrimStream, type Affixes, type ChunkOptions } from 'str-trim-affix/stream';
  const affixes: Affixes = { prefix: 'a' };
  export const stream: TransformStream<string, string> = new TrimStream(affixes);
  export const chunks: AsyncIterable<string> = trimChunks(['a'], { suffix: /a/, maxLength: 1 });
  // @ts-expect-error: chunks are strings
  stream.writable.getWriter().write(new Uint8Array());
  const options: ChunkOptions = { prefix: /a+/, suffix: 'b', paired: true, maxLength: 8 };
  export const paired = new TrimStream(options);

  import * as bytes from 'str-trim-affix/bytes';
  class Packet extends Uint8Array { port = 1; }
  const packet = new Packet(1);
  const marks: bytes.BytePattern = ['a', packet];
  export const byteOptions: bytes.ChunkOptions = { prefix: marks };
  // @ts-expect-error: only a RegExp needs it
  export const tooMany: bytes.ChunkOptions = { prefix: marks, maxLength: 1 };
  export const port: number = bytes.trimMatches(bytes.trimPrefix(packet, ['a', packet]), 'b').port;
  export const packets: AsyncIterable<Packet> = bytes.trimChunks([packet], { suffix: packet });
  export const byteStream: TransformStream<Uint8Array, Uint8Array> = new bytes.TrimStream({ prefix: 'a', suffix: 'b', paired: true });
  export const decoded = new Response('').body!.pipeThrough(new bytes.TrimStream({ prefix: 'a' })).pipeThrough(new TextDecoderStream());
  // @ts-expect-error: a strip can miss
  bytes.stripSuffix(packet, 'a').length;
  // @ts-expect-error: a RegExp matches no bytes
  bytes.hasPrefix(packet, /a/);
  // @ts-expect-error: chunks are bytes
  bytes.trimChunks(['a'], { prefix: 'a' });
`;

const INFERRING = [
  `import { trimChunks, trimPrefix, TrimStream } from 'str-trim-affix/bytes';
  export const patternOf = (...args: Parameters<typeof trimPrefix>) => args[1];
  export const optionsOf = (...args: Parameters<typeof trimChunks>) => args[1];
  export const stream = new TrimStream({ prefix: 'a' });`,
  `import 'str-trim-affix/register/all';
  export const split = <T extends string>(text: T) => text.splitSuffix(['s', 'ms']);
  export const splitBy = <P extends string>(pattern: P) => 'ab'.splitPrefix(pattern);
  export const ensure = <A extends string>(affix: A) => 'a'.ensurePrefix(affix);`,
  `import { anyOf, ensureSuffix, splitPrefix } from 'str-trim-affix';
  export const split = <T extends string>(text: T) => splitPrefix(text, 'a');
  export const ensure = <A extends string>(affix: A) => ensureSuffix('a', affix);
  export const list = anyOf(['a']);`,
  `import 'str-trim-affix/register';
  export const cut = <T extends string>(text: T) => text.trimPrefix('<').trimSuffix('>');
  export const cutBy = <P extends string>(pattern: P) => 'ab'.trimPrefix(pattern);`,
  `import { hasPrefix, stripSuffix } from 'str-trim-affix';
  export const cut = <T extends string>(text: T) => hasPrefix(text, 'a') ? text : stripSuffix(text, 'b');
  export const alias = hasPrefix;`,
  `import { stripAll, type Affixes } from 'str-trim-affix/batch';
  import { trimChunks } from 'str-trim-affix/stream';
  export const result = stripAll([], { prefix: 'a' });
  export const prefixOf = (affixes: Affixes) => affixes.prefix!;
  export const optionsOf = (...args: Parameters<typeof trimChunks>) => args[1];`,
];

/** The code as an ES module and as CommonJS. Each call to `compile` is a program of its own. */
const inBothFormats = (code) => ['use.mts', 'use.cts'].map((name) => consumer().write(name, code));

for (const version of Object.keys(COMPILERS)) {
  describe(`declarations on TypeScript ${version}`, () => {
    for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
      // TypeScript 6 deprecates node10, and 7 has dropped it.
      if (resolution === 'node10' && version === '7') continue;
      const quiet = resolution === 'node10' && version === '6' ? { ignoreDeprecations: '6.0' } : {};

      it(`resolve under ${resolution}, need neither DOM nor Node typings, and declare only what was imported`, () => {
        for (const code of [REGISTER, REGISTER_ALL, PLAIN]) {
          expect(compile(version, inBothFormats(code), { ...options, ...quiet })).to.equal('');
        }
      });

      it(`resolve the stream and bytes entries under ${resolution}`, () => {
        const withDom = { ...options, ...quiet, lib: ['es2022', 'dom'] };
        expect(compile(version, inBothFormats(STREAM), withDom)).to.equal('');
      });
    }

    it('let a library emit declarations for what it infers from ours', () => {
      const options = { declaration: true, noEmit: false, outDir: 'out', lib: ['es2022', 'dom'] };
      for (const code of INFERRING)
        expect(compile(version, inBothFormats(code), options)).to.equal('');
    });

    it('are missed when the import is missing', () => {
      expect(compile(version, inBothFormats(`'a'.trimPrefix('a');`))).to.include('TS2339');
    });
  });
}

describe('declarations', () => {
  it('type the stream and bytes entries with Node typings in place of the DOM', () => {
    expect(compile('6', inBothFormats(STREAM), NODE_TYPINGS)).to.equal('');
  });

  for (const version of ['6', '7']) {
    it(`let the manual's byte TrimStream feed a decoder from a variable, on TypeScript ${version}`, () => {
      const code = `import { TrimStream } from 'str-trim-affix/bytes';
        const trim = ${quoteFrom('docs/bytes.md', /`(new TrimStream<.*?>)\(/)}({ prefix: 'a' });
        new Response('').body!.pipeThrough(trim).pipeThrough(new TextDecoderStream());`;
      expect(compile(version, inBothFormats(code), { lib: ['es2022', 'dom'] })).to.equal('');
    });
  }

  it('work with the defaults of TypeScript 5.0, whose library is ES5', () => {
    const unset = { target: undefined, module: undefined, lib: undefined, strict: undefined };
    expect(compile('5.0', [consumer().write('use.ts', REGISTER_ALL)], unset)).to.equal('');
  });
});
