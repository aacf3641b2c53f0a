import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { trimChunks, TrimStream } from '../../src/bytes.js';
import { hex, toHex } from '../support/bytes.js';
import { throughFiles, withResponse } from '../support/io.js';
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
