import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

/** Pipes a file with that content through `step` into another, and returns the other's bytes. */
export async function throughFiles(content, readOptions, step) {
  const dir = await mkdtemp(join(tmpdir(), 'str-trim-affix-'));
  const [from, to] = [join(dir, 'in'), join(dir, 'out')];
  try {
    await writeFile(from, content);
    await pipeline(createReadStream(from, readOptions), step, createWriteStream(to));
    return await readFile(to);
  } finally {
    await rm(dir, { recursive: true });
  }
}

/** Fetches from a loopback server that has sent `start`. `use` gets the body and the server's end. */
export async function withResponse(start, use) {
  let response;
  const server = createServer((_, outgoing) => (response = outgoing).write(start));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const { body } = await fetch(`http://127.0.0.1:${server.address().port}/`);
    await use(body, response);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
