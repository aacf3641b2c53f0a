// Drives a trimmer from an async generator.
import { refusal } from '../errors/refusal.js';
import type { ChunkTrimmer } from './trimmer.js';

/** Apart from `pump`, because a generator would put off its checks until the first read. */
export function checkSource(source: unknown, chunks: string, takesString: boolean): void {
  const candidate = source as Partial<Iterable<unknown> & AsyncIterable<unknown>> | undefined;
  if (
    typeof (candidate?.[Symbol.asyncIterator] ?? candidate?.[Symbol.iterator]) !== 'function' ||
    // Both are iterable, but a Uint8Array gives numbers, and a string gives no bytes.
    ArrayBuffer.isView(source) ||
    (typeof source === 'string' && !takesString)
  ) {
    throw refusal(`the source to be an iterable or async iterable of ${chunks}`, source);
  }
}

export async function* pump<Chunk>(
  source: Iterable<Chunk> | AsyncIterable<Chunk>,
  trimmer: ChunkTrimmer<Chunk>,
): AsyncGenerator<Chunk, void, undefined> {
  let readerLeft = false; // stays true only if a yield never resumes normally
  let rest: Chunk[];
  try {
    for await (const chunk of source) {
      const ready = trimmer.push(chunk);
      readerLeft = true;
      for (const part of ready) yield part;
      readerLeft = false;
    }
    rest = trimmer.end();
  } catch (error) {
    if (!readerLeft) for (const part of trimmer.abandon()) yield part;
    throw error;
  }
  for (const part of rest) yield part;
}
