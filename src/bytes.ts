import { ByteBacklog } from './chunks/byte-backlog.js';
import { listEdge } from './chunks/edges/list.js';
import { checkSource, pump } from './chunks/generator.js';
import { LateTransformStream } from './chunks/late-transform-stream.js';
import { transformerOf } from './chunks/transformer.js';
import { ChunkTrimmer } from './chunks/trimmer.js';
import type { BytePattern } from './functions/bytes.js';
import { readAffixes } from './patterns/affixes.js';
import { latin1ListOf } from './patterns/bytes/match.js';

export {
  hasPrefix,
  hasSuffix,
  stripCircumfix,
  stripPrefix,
  stripSuffix,
  trimEndMatches,
  trimMatches,
  trimPrefix,
  trimStartMatches,
  trimSuffix,
} from './functions/bytes.js';

export type { BytePattern };

/** What `trimChunks` and `TrimStream` remove. Give at least one affix. */
export type ChunkOptions = {
  prefix?: BytePattern;
  suffix?: BytePattern;
  /** Removes the suffix only if the prefix hit. Needs both. */
  paired?: boolean;
};

/**
 * Removes a prefix and a suffix from bytes that arrive in chunks, however they are cut.
 * If the source fails, the bytes held back are yielded untrimmed before the error.
 *
 * @example
 * const source = [Uint8Array.of(0xef), Uint8Array.of(0xbb, 0xbf, 0xc8)];
 * for await (const chunk of trimChunks(source, { prefix: '\uFEFF' })) {
 *   chunk; // => Uint8Array.of(0xc8)
 * }
 */
export function trimChunks<Bytes extends Uint8Array>(
  source: Iterable<Bytes> | AsyncIterable<Bytes>,
  options: ChunkOptions,
): AsyncGenerator<Bytes, void, undefined> {
  checkSource(
    source,
    "Uint8Arrays (put a single one in an array; for strings, use 'str-trim-affix/stream')",
    false,
  );
  // An async source, such as a stream, may read ahead. A sync one runs only when it is asked.
  const sourceWaits = !(Symbol.asyncIterator in source);
  return pump(source, trimmerOf<Bytes>(options, sourceWaits));
}

/**
 * A web `TransformStream` that removes a prefix and a suffix from the bytes that pass through.
 *
 * @example
 * const body = new Response('while(1);[7]').body!.pipeThrough(new TrimStream({ prefix: 'while(1);' }));
 * await new Response(body).json(); // => [7]
 */
export class TrimStream<Bytes extends Uint8Array = Uint8Array> extends LateTransformStream<
  Bytes,
  Bytes
> {
  constructor(options: ChunkOptions) {
    super(transformerOf(trimmerOf<Bytes>(options, /* sourceWaits */ false)));
  }
}

function trimmerOf<Bytes extends Uint8Array>(
  options: ChunkOptions,
  sourceWaits: boolean,
): ChunkTrimmer<Bytes> {
  const { prefix, suffix } = readAffixes(options, (pattern) => listEdge(latin1ListOf(pattern)));
  return new ChunkTrimmer(new ByteBacklog<Bytes>(sourceWaits), prefix, suffix, options.paired);
}
