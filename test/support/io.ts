import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

/** Lets `copy(from, to)` copy a file with that content, and returns the copy's bytes. */
export async function copyOfFile(content, copy) {
  const dir = await mkdtemp(join(tmpdir(), 'str-trim-affix-'));
  const [from, to] = [join(dir, 'in'), join(dir, 'out')];
  try {
    await writeFile(from, content);
    await copy(from, to);
    return await readFile(to);
  } finally {
    await rm(dir, { recursive: true });
  }
}

/** Pipes a file with that content through `step` into another, and returns the other's bytes. */
export const throughFiles = (content, readOptions, step) =>
  copyOfFile(content, (from, to) =>
    pipeline(createReadStream(from, readOptions), step, createWriteStream(to)),
  );

async function withServer(use) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await use(server, server.address().port);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Fetches from a loopback server that has sent `start`. `use` gets the body and the server's end. */
export const withResponse = (start, use) =>
  withServer(async (server, port) => {
    let response;
    server.on('request', (_, outgoing) => (response = outgoing).write(start));
    const { body } = await fetch(`http://127.0.0.1:${port}/`);
    await use(body, response);
  });

/** Asks a loopback server. `use` gets the client's socket and the response, of which none is sent. */
export const withClient = (use) =>
  withServer(async (server, port) => {
    const client = connect(port, '127.0.0.1');
    try {
      client.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n');
      const [, response] = await once(server, 'request');
      await use(client, response);
    } finally {
      client.destroy();
    }
  });
