import { expect } from 'chai';
import { Readable } from 'node:stream';
import { trimChunks, TrimStream } from '../../src/stream.js';
import { throughFiles, withResponse } from '../support/io.js';
import { collect } from '../support/streams.js';

describe('streams with real parts', () => {
  const options = { prefix: '\uFEFF', suffix: ['\n', '\r\n'] };
  const steps = {
    trimChunks: () => (source) => trimChunks(source, options),
    TrimStream: () => new TrimStream(options),
  };

  for (const [face, step] of Object.entries(steps)) {
    it(`${face} trims a file in stream.pipeline`, async () => {
      const body = 'ü🐙\r\n\uFEFF'.repeat(20);
      const reading = { encoding: 'utf8', highWaterMark: 1 };
      expect(String(await throughFiles(`\uFEFF${body}\r\n`, reading, step()))).to.equal(body);
    });
  }

  it('TrimStream trims a fetch body while it is still arriving', () =>
    withResponse(")]}'", async (body, response) => {
      const json = body
        .pipeThrough(new TextDecoderStream())
        .pipeThrough(new TrimStream({ prefix: ")]}',\n", suffix: '\n' }));
      const chunks = json.values();
      response.write(',\n[');
      expect((await chunks.next()).value).to.equal('[');
      response.end('"🐙"]\n');
      expect((await collect(chunks)).join('')).to.equal('"🐙"]');
    }));

  it("gets a byte-order mark from Node's decoder, and from the web's only with ignoreBOM", async () => {
    const bytes = [Buffer.from('\uFEFF\uFEFFa')];
    const web = (settings) =>
      ReadableStream.from(bytes).pipeThrough(new TextDecoderStream('utf-8', settings));
    const trimmed = async (source) => (await collect(trimChunks(source, options))).join('');
    expect(await trimmed(Readable.from(bytes, { objectMode: false }).setEncoding('utf8'))).to.equal(
      '\uFEFFa',
    );
    expect(await trimmed(web({ ignoreBOM: true }))).to.equal('\uFEFFa');
    expect(await trimmed(web())).to.equal('a');
  });
});
