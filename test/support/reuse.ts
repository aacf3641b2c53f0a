// Sources that send Latin-1 texts as bytes through one buffer, and a reader that gives them time to.
import { settle } from './streams.js';

function oneBuffer(chunks) {
  const buffer = Buffer.alloc(chunks.join('').length);
  return (chunk) => buffer.subarray(0, buffer.fill('!').write(chunk, 'latin1'));
}

const streamOf = (highWaterMark) => (chunks) => {
  const [fill, rest] = [oneBuffer(chunks), chunks.values()];
  async function pull(controller) {
    await settle();
    const { done, value } = rest.next();
    return done ? controller.close() : controller.enqueue(fill(value));
  }
  return new ReadableStream({ pull }, { highWaterMark });
};

export const REUSING_SOURCES = {
  *'a generator that refills when asked'(chunks) {
    const fill = oneBuffer(chunks);
    for (const chunk of chunks) yield fill(chunk);
  },
  async *'an async generator that refills when asked'(chunks) {
    const fill = oneBuffer(chunks);
    for (const chunk of chunks) yield fill(chunk);
  },
  'a stream that refills when asked': streamOf(0),
  'a stream that reads ahead': streamOf(1),
};

/** For each face of the streams, the same thing without a trim. */
export const PASS_THROUGHS = {
  async *trimChunks(source) {
    for await (const chunk of source) yield chunk;
  },
  TrimStream: (source) => ReadableStream.from(source).pipeThrough(new TransformStream()),
};

/** Copies each chunk at once, and then waits. */
export async function readSlowly(chunks) {
  let text = '';
  for await (const chunk of chunks) {
    text += Buffer.from(chunk).toString('latin1');
    await settle();
    await settle();
  }
  return text;
}
