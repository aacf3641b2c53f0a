import * as bytes from '../../src/bytes.js';
import * as text from '../../src/stream.js';

export async function collect(source) {
  const chunks = [];
  for await (const chunk of source) chunks.push(chunk);
  return chunks;
}

/** Both faces of an entry, each as `(source, options) => async iterable`. */
const facesOf = ({ trimChunks, TrimStream }) => ({
  trimChunks,
  TrimStream: (source, options) => ReadableStream.from(source).pipeThrough(new TrimStream(options)),
});

export const FACES = facesOf(text);
export const BYTE_FACES = facesOf(bytes);

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
