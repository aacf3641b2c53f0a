import { expect } from 'chai';
import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { trimChunks, TrimStream } from '../../src/stream.js';
import { collect } from '../support/streams.js';

describe('streams with real parts', () => {
  const options = { prefix: '\uFEFF', suffix: ['\n', '\r\n'] };
  const steps = {
    trimChunks: () => (source) => trimChunks(source, options),
    TrimStream: () => new TrimStream(options),
  };

  for (const [face, step] of Object.entries(steps)) {
    it(`${face} trims a file in stream.pipeline`, async () => {
      const dir = await mkdtemp(join(tmpdir(), 'str-trim-affix-'));
      const [from, to] = [join(dir, 'in.txt'), join(dir, 'out.txt')];
      const body = 'ü🐙\r\n\uFEFF'.repeat(20);
      try {
        await writeFile(from, `\uFEFF${body}\r\n`);
        const reading = createReadStream(from, { encoding: 'utf8', highWaterMark: 1 });
        await pipeline(reading, step(), createWriteStream(to));
        expect(await readFile(to, 'utf8')).to.equal(body);
      } finally {
        await rm(dir, { recursive: true });
      }
    });
  }

  it('TrimStream trims a fetch body while it is still arriving', async () => {
    let response;
    const server = createServer((_, outgoing) => {
      response = outgoing;
      response.write(")]}'");
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const { body } = await fetch(`http://127.0.0.1:${server.address().port}/`);
      const json = body
        .pipeThrough(new TextDecoderStream())
        .pipeThrough(new TrimStream({ prefix: ")]}',\n", suffix: '\n' }));
      const chunks = json.values();
      response.write(',\n[');
      expect((await chunks.next()).value).to.equal('[');
      response.end('"🐙"]\n');
      expect((await collect(chunks)).join('')).to.equal('"🐙"]');
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });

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
