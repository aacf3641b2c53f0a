// Runs the manual's own calls against a source that has gone quiet, as a stalled socket does.
import { expect } from 'chai';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import * as bytes from '../../src/bytes.js';
import * as text from '../../src/stream.js';
import { fileCopy, nodeForm, webForm } from '../support/forms.js';
import { withClient } from '../support/io.js';
import { settle } from '../support/streams.js';

const options = { suffix: '\n' };
const failure = new Error('broken');

// `closeCode` is the error's code when the sink merely closes. The file copy makes no such promise.
const FORMS = {
  'the pipeline in bytes.md': { connect: fileCopy, kinds: { bytes } },
  'the pipeline in streams.md': {
    connect: nodeForm,
    kinds: { text, bytes },
    closeCode: 'ERR_STREAM_PREMATURE_CLOSE',
  },
  'the pipeThrough in streams.md': {
    connect: webForm,
    kinds: { text, bytes },
    closeCode: 'ABORT_ERR',
  },
};

for (const [form, { connect, kinds, closeCode }] of Object.entries(FORMS)) {
  for (const [kind, entry] of Object.entries(kinds)) {
    describe(`${form}, with a quiet source of ${kind}`, () => {
      let source, controller, outcome;

      function start(sink) {
        source = new PassThrough({ encoding: entry === text ? 'utf8' : undefined });
        controller = new AbortController();
        const { signal } = controller;
        outcome = connect(source, sink, { entry, options, signal }).catch((error) => error);
      }

      // The source is checked first, as a form that leaves it open may never settle.
      async function errorOnceSourceIsClosed() {
        await settle();
        expect(source.destroyed).to.equal(true);
        return outcome;
      }

      describe('into a stream', () => {
        let sink, received;

        beforeEach(async () => {
          sink = new PassThrough();
          received = '';
          sink.on('data', (chunk) => (received += chunk));
          start(sink);
          source.write('abc\n');
          await settle();
          expect([received, source.destroyed]).to.deep.equal(['abc', false]);
        });

        it('ends the sink, without the last newline, when the source ends', async () => {
          source.end('d\n');
          expect(await outcome).to.equal(undefined);
          expect([received, sink.writableEnded]).to.deep.equal(['abc\nd', true]);
        });

        it('closes the source and rejects when it is aborted', async () => {
          controller.abort();
          expect(await errorOnceSourceIsClosed()).to.have.property('name', 'AbortError');
        });

        it("closes the source and rejects with the sink's error", async () => {
          sink.destroy(failure);
          expect(await errorOnceSourceIsClosed()).to.equal(failure);
        });

        it('destroys the sink, without the held newline, when the source fails', async () => {
          source.destroy(failure);
          expect(await outcome).to.equal(failure);
          expect([received, sink.destroyed]).to.deep.equal(['abc', true]);
        });

        if (!closeCode) return;

        it('closes the source and rejects when the sink is destroyed without an error', async () => {
          sink.destroy();
          expect(await errorOnceSourceIsClosed()).to.have.property('code', closeCode);
        });
      });

      if (!closeCode) return;

      describe('into an HTTP response', () => {
        it('closes the source and rejects when the client leaves', () =>
          withClient(async (client, response) => {
            start(response);
            source.write('abc\n');
            await once(client, 'data');
            expect(source.destroyed).to.equal(false);
            client.destroy();
            await once(response, 'close');
            expect(await errorOnceSourceIsClosed()).to.have.property('code', closeCode);
          }));

        // Whether the source is closed, and with which error, depends on the version of Node.
        it('rejects when the client has left already', () =>
          withClient(async (client, response) => {
            client.destroy();
            await once(response, 'close');
            start(response);
            expect(await Promise.race([outcome, settle()])).to.be.an.instanceOf(Error);
          }));
      });
    });
  }
}
