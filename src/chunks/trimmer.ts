import { refusal } from '../errors/refusal.js';
import type { Edge } from '../patterns/edges.js';

/** What has been read, but not yet passed on or removed. It counts in code units or in bytes. */
export interface Backlog<Chunk> {
  readonly length: number;
  /** Throws on a chunk of the wrong kind. */
  add(chunk: Chunk): void;
  /** Up to `span` units at the start, as a text for an `Edge`. */
  head(span: number): string;
  /** Up to `span` units at the end, likewise. */
  tail(span: number): string;
  dropFirst(count: number): void;
  dropLast(count: number): void;
  /** Gives up all but the last `held` units, as chunks that are not empty. */
  release(held: number): Chunk[];
}

/** Takes a text or bytes chunk by chunk, and gives back each part once it is known not to be affix. */
export class ChunkTrimmer<Chunk> {
  constructor(
    private readonly backlog: Backlog<Chunk>,
    /** Undefined once it is settled. */
    private prefix: Edge | undefined,
    /** Undefined once it is ruled out. */
    private suffix: Edge | undefined,
    private readonly paired: boolean = false,
  ) {
    if (typeof paired !== 'boolean') throw refusal('paired to be true or false', paired);
    if (paired && !(prefix && suffix))
      throw refusal('both a prefix and a suffix with paired', undefined);
  }

  push(chunk: Chunk): Chunk[] {
    const { backlog, prefix } = this;
    backlog.add(chunk);
    if (prefix?.isPrefixOpen(backlog.head(prefix.span))) return backlog.release(backlog.length);
    this.settlePrefix();
    const { suffix } = this;
    return backlog.release(suffix ? suffix.openSuffixLength(backlog.tail(suffix.span)) : 0);
  }

  end(): Chunk[] {
    this.settlePrefix();
    const { backlog, suffix } = this;
    const length = suffix ? suffix.matchLength(backlog.tail(suffix.span), true) : -1;
    if (length > 0) backlog.dropLast(length);
    return backlog.release(0);
  }

  /** What is held, untrimmed. */
  abandon(): Chunk[] {
    return this.backlog.release(0);
  }

  private settlePrefix(): void {
    const { backlog, prefix } = this;
    if (!prefix) return;
    const length = prefix.matchLength(backlog.head(prefix.span), false);
    if (length >= 0) backlog.dropFirst(length);
    else if (this.paired) this.suffix = undefined;
    this.prefix = undefined;
  }
}
