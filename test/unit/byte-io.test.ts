import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { closeSync, createWriteStream, openSync, readSync } from 'node:fs';
import { trimChunks, TrimStream } from '../../src/bytes.js';
import { hex, toHex } from '../support/bytes.js';
import { fileCopy, nodeForm } from '../support/forms.js';
import { copyOfFile, throughFiles, withResponse } from '../support/io.js';
import { COPIES } from '../support/reuse.js';
import { collect } from '../support/streams.js';

const joined = async (chunks) => toHex(Buffer.concat(await collect(chunks)));

describe('byte streams with real parts', () => {
  const options = { prefix: '\uFEFF', suffix: ['\n', '\r\n'] };
  const steps = {
    trimChunks: () => (source) => trimChunks(source, options),
    TrimStream: () => new TrimStream(options),
  };

  for (const [face, step] of Object.entries(steps)) {
    it(`${face} trims a file that is not UTF-8 in stream.pipeline`, async () => {
      const body = 'c8ff0d0aefbbbf80'.repeat(20);
      const output = await throughFiles(hex(`efbbbf${body}0d0a`), { highWaterMark: 2 }, step());
      expect(toHex(output)).to.equal(body);
    });
  }

  it("trimChunks takes the last newline off a child process's output", async () => {
    const script = `process.stdout.write(Buffer.alloc(200000, 'c80a', 'hex'))`;
    const { stdout } = spawn(process.execPath, ['-e', script]);
    expect(await joined(trimChunks(stdout, options))).to.equal('c80a'.repeat(100_000).slice(0, -2));
  });

  it('TrimStream trims a fetch body while it is still arriving', () =>
    withResponse(hex('efbb'), async (body, response) => {
      const chunks = body.pipeThrough(new TrimStream(options)).values();
      response.write(hex('bfc80d'));
      expect(toHex((await chunks.next()).value)).to.equal('c8');
      response.end(hex('ff0d0a'));
      expect(await joined(chunks)).to.equal('0dff');
    }));
});

for (const [kind, copy] of Object.entries(COPIES)) {
  describe(`a source that refills one buffer, with the manual's ${kind} copy`, () => {
    const highWaterMark = 65_536;
    const settings = { entry: { trimChunks }, options: { prefix: '\uFEFF', suffix: '\n' } };
    // Numbered lines, so that no chunk can pass for another.
    const body = Array.from({ length: 70_000 }, (_, index) => index).join('\n');

    function* readCopies(path, size) {
      const [file, buffer] = [openSync(path, 'r'), Buffer.alloc(size)];
      try {
        for (let length; (length = readSync(file, buffer)) > 0;)
          yield copy(buffer.subarray(0, length));
      } finally {
        closeSync(file);
      }
    }

    for (const [page, connect] of Object.entries({
      'bytes.md': fileCopy,
      'streams.md': nodeForm,
    })) {
      // No size above the mark: there the file copy waits for each write, and hides a missing copy.
      for (const size of [highWaterMark / 16, highWaterMark]) {
        it(`fills a file through the pipeline in ${page}, from a buffer of ${size} bytes`, async () => {
          const output = await copyOfFile(`\uFEFF${body}\n`, (from, to) =>
            connect(readCopies(from, size), createWriteStream(to, { highWaterMark }), settings),
          );
          expect(output.equals(Buffer.from(body))).to.equal(true);
        });
      }
    }
  });
}
