// Sources that send Latin-1 texts as bytes through one buffer, and a reader that gives them time to.
import { expect } from 'chai';
import { quoteFrom } from './examples.js';
import { evaluate } from './forms.js';
import { settle } from './streams.js';

const quotedCopy = (pattern) => evaluate(`(view) => ${quoteFrom('docs/bytes.md', pattern)}`, {});

/** The manual's ways to copy a chunk, in the order that it names them. */
export const COPIES = {
  first: quotedCopy(/`([^`]*\(view\))`/),
  second: quotedCopy(/\(view\)`.*?`([^`]*\(view\))`/s),
};

function oneBuffer(chunks) {
  const buffer = Buffer.alloc(chunks.join('').length);
  return (chunk) => buffer.subarray(0, buffer.fill('!').write(chunk, 'latin1'));
}

export const REFILLING_GENERATORS = {
  *'a generator'(chunks) {
    const fill = oneBuffer(chunks);
    for (const chunk of chunks) yield fill(chunk);
  },
  async *'an async generator'(chunks) {
    const fill = oneBuffer(chunks);
    for (const chunk of chunks) yield fill(chunk);
  },
};

/** Copies that a byte stream may take, so none is empty. */
export function* copiesOf(chunks, copy) {
  const fill = oneBuffer(chunks);
  for (const chunk of chunks.filter(Boolean)) {
    const bytes = copy(fill(chunk));
    // On Node 20 the stream would take the process's Buffer pool, and Mocha can then exit with 0.
    expect(bytes.buffer.byteLength, 'the memory behind a copy').to.equal(bytes.length);
    yield bytes;
  }
}

/** Takes over all the memory behind each chunk. */
export const byteStreamOf = (iterator) =>
  new ReadableStream({
    type: 'bytes',
    async pull(controller) {
      const { done, value } = await iterator.next();
      return done ? controller.close() : controller.enqueue(value);
    },
  });

export function streamThatReadsAhead(chunks, copy) {
  const [fill, rest] = [oneBuffer(chunks), chunks.values()];
  return new ReadableStream({
    async pull(controller) {
      await settle();
      const { done, value } = rest.next();
      return done ? controller.close() : controller.enqueue(copy(fill(value)));
    },
  });
}

/** Waits before it uses each chunk, for longer than the stream above takes to refill. */
export async function readSlowly(chunks) {
  let text = '';
  for await (const chunk of chunks) {
    await settle();
    await settle();
    text += Buffer.from(chunk).toString('latin1');
  }
  return text;
}
