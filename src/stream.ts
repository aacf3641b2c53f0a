import { edgeOf } from './chunks/edges/edge-of.js';
import { checkSource, pump } from './chunks/generator.js';
import { LateTransformStream } from './chunks/late-transform-stream.js';
import { TextBacklog } from './chunks/text-backlog.js';
import { transformerOf } from './chunks/transformer.js';
import { ChunkTrimmer } from './chunks/trimmer.js';
import { brokenRule, refusal } from './errors/refusal.js';
import { ownPattern, readAffixes, type Affixes } from './patterns/affixes.js';

export type { Affixes };

/** What `trimChunks` and `TrimStream` remove. Give at least one affix. */
export type ChunkOptions = Affixes & {
  /** Removes the suffix only if the prefix hit. Needs both. */
  paired?: boolean;
  /**
   * The most code units that a RegExp can match or look at.
   * Required if it has `*`, `+`, `{n,}` or a backreference.
   */
  maxLength?: number;
};

/**
 * Removes a prefix and a suffix from a text that arrives in chunks, however it is cut.
 * If the source fails, the text held back is yielded untrimmed before the error.
 *
 * @example
 * let text = '';
 * for await (const chunk of trimChunks(['<', '<a>', '>'], { prefix: '<<', suffix: '>>' })) text += chunk;
 * text; // => 'a'
 */
export function trimChunks(
  source: Iterable<string> | AsyncIterable<string>,
  options: ChunkOptions,
): AsyncGenerator<string, void, undefined> {
  checkSource(source, "strings (for bytes, use 'str-trim-affix/bytes')", true);
  return pump(source, trimmerOf(options));
}

/**
 * A web `TransformStream` that removes a prefix and a suffix from the text that passes through.
 *
 * @example
 * const body = new Response('while(1);[7]').body!.pipeThrough(new TextDecoderStream());
 * const json = body.pipeThrough(new TrimStream({ prefix: 'while(1);' }));
 * (await json.getReader().read()).value; // => '[7]'
 */
export class TrimStream extends LateTransformStream<string, string> {
  constructor(options: ChunkOptions) {
    super(transformerOf(trimmerOf(options)));
  }
}

function trimmerOf(options: ChunkOptions): ChunkTrimmer<string> {
  const maxLength = options?.maxLength;
  if (maxLength !== undefined) checkMaxLength(maxLength);
  const { prefix, suffix } = readAffixes(options, (pattern) =>
    edgeOf(ownPattern(pattern), maxLength),
  );
  return new ChunkTrimmer(new TextBacklog(), prefix, suffix, options.paired);
}

function checkMaxLength(maxLength: unknown): void {
  const expected = 'maxLength to be a positive integer';
  if (typeof maxLength !== 'number') throw refusal(expected, maxLength);
  if (!Number.isInteger(maxLength) || maxLength <= 0) throw brokenRule(expected);
}
