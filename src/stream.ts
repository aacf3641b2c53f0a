import type { Affixes } from './patterns/affixes.js';
import { ChunkTrimmer } from './chunks/trimmer.js';
import { refusal } from './errors/refusal.js';
import { LateTransformStream } from './chunks/transform-stream.js';

export type { Affixes };

type ChunkOptions = Affixes & {
  /** Required with a RegExp: the most code units that it can match or look at. */
  maxLength?: number;
};

type Source = Iterable<string> | AsyncIterable<string>;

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
  source: Source,
  options: ChunkOptions,
): AsyncGenerator<string, void, undefined> {
  const candidate = source as Partial<Iterable<string> & AsyncIterable<string>> | undefined;
  if (typeof (candidate?.[Symbol.asyncIterator] ?? candidate?.[Symbol.iterator]) !== 'function') {
    throw refusal('the source to be an iterable or async iterable of strings', source);
  }
  return pump(source, new ChunkTrimmer(options));
}

// Apart from trimChunks, because a generator would put off its checks until the first read.
async function* pump(
  source: Source,
  trimmer: ChunkTrimmer,
): AsyncGenerator<string, void, undefined> {
  let readerLeft = false; // stays true only if a yield never resumes normally
  let rest: string;
  try {
    for await (const chunk of source) {
      const ready = trimmer.push(chunk);
      readerLeft = true;
      if (ready) yield ready;
      readerLeft = false;
    }
    rest = trimmer.end();
  } catch (error) {
    if (trimmer.held && !readerLeft) yield trimmer.held;
    throw error;
  }
  if (rest) yield rest;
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
    const trimmer = new ChunkTrimmer(options);
    const pass = (text: string, controller: TransformStreamDefaultController<string>): void => {
      if (text) controller.enqueue(text);
    };
    super({
      transform: (chunk, controller) => pass(trimmer.push(chunk), controller),
      flush: (controller) => pass(trimmer.end(), controller),
    });
  }
}
