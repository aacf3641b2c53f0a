// Runs the manual's own calls against a source that has gone quiet, as a stalled socket does.
import { expect } from 'chai';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { compileFunction } from 'node:vm';
import * as bytes from '../../src/bytes.js';
import * as text from '../../src/stream.js';
import { quoteFrom } from '../support/examples.js';
import { settle } from '../support/streams.js';

const options = { suffix: '\n' };
const failure = new Error('broken');

const evaluate = (call, scope) =>
  compileFunction(`return ${call}`, Object.keys(scope))(...Object.values(scope));

const FORMS = {
  'the pipeline in bytes.md': (source, sink, signal) =>
    evaluate(quoteFrom('docs/bytes.md', /await (pipeline\(.*?\));/s), {
      pipeline: (...steps) => pipeline(...steps, { signal }),
      createReadStream: () => source,
      createWriteStream: () => sink,
      trimChunks: bytes.trimChunks,
      options,
    }),
  'the pipeline in streams.md': (source, sink, signal) =>
    evaluate(quoteFrom('docs/streams.md', /`(pipeline\(.*?)`/), {
      pipeline: (...steps) => pipeline(...steps, { signal }),
      source: source.setEncoding('utf8'),
      sink,
      trimChunks: text.trimChunks,
      options,
    }),
  'the pipeThrough in streams.md': (source, sink, signal) =>
    evaluate(quoteFrom('docs/streams.md', /`(source\.pipeThrough\(.*?)`/), {
      source: Readable.toWeb(source.setEncoding('utf8')),
      TrimStream: text.TrimStream,
      options,
    }).pipeTo(Writable.toWeb(sink), { signal }),
};

for (const [form, connect] of Object.entries(FORMS)) {
  describe(`${form}, with a quiet source`, () => {
    let source, sink, controller, received, outcome;

    beforeEach(async () => {
      source = new PassThrough();
      sink = new PassThrough();
      controller = new AbortController();
      received = '';
      sink.on('data', (chunk) => (received += chunk));
      outcome = connect(source, sink, controller.signal).catch((error) => error);
      source.write('abc\n');
      await settle();
      expect([received, source.destroyed]).to.deep.equal(['abc', false]);
    });

    // The source is checked first, as a form that leaves it open may never settle.
    it('closes the source and rejects when it is aborted', async () => {
      controller.abort();
      await settle();
      expect(source.destroyed).to.equal(true);
      expect(await outcome).to.have.property('name', 'AbortError');
    });

    it("closes the source and rejects with the sink's error", async () => {
      sink.destroy(failure);
      await settle();
      expect(source.destroyed).to.equal(true);
      expect(await outcome).to.equal(failure);
    });

    it('destroys the sink, without the held newline, when the source fails', async () => {
      source.destroy(failure);
      expect(await outcome).to.equal(failure);
      expect([received, sink.destroyed]).to.deep.equal(['abc', true]);
    });
  });
}
