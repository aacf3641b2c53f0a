import type { ChunkTrimmer } from './trimmer.js';

/** Drives a trimmer from a web `TransformStream`. */
export function transformerOf<Chunk>(trimmer: ChunkTrimmer<Chunk>): Transformer<Chunk, Chunk> {
  return {
    transform: (chunk, controller) =>
      trimmer.push(chunk).forEach((part) => controller.enqueue(part)),
    flush: (controller) => trimmer.end().forEach((part) => controller.enqueue(part)),
  };
}
