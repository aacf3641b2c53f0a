import { trimChunks, TrimStream } from '../../src/stream.js';

export async function collect(source) {
  const chunks = [];
  for await (const chunk of source) chunks.push(chunk);
  return chunks;
}

/** Both faces of the stream entry, each as `(source, options) => async iterable`. */
export const FACES = {
  trimChunks,
  TrimStream: (source, options) => ReadableStream.from(source).pipeThrough(new TrimStream(options)),
};

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
