import { brokenRule, refusal } from '../errors/refusal.js';
import type { Edge } from './edges/edge.js';

/** What has been read, but not yet passed on or removed. It counts in code units or in bytes. */
export interface Backlog<Chunk> {
  readonly length: number;
  /** Throws on a chunk of the wrong kind. */
  add(chunk: Chunk): void;
  /** The units from `start` up to `end`, or as many as there are, as a text for an `Edge`. */
  read(start: number, end: number): string;
  /** Up to `span` units at the end, likewise. They may reach into what was passed on. */
  tail(span: number): string;
  /** Removes the first `count` units, and gives them as chunks that are not empty. */
  take(count: number): Chunk[];
  /** Takes all but the last `held` units to pass them on, and makes the rest safe to keep. */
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
    if (paired && !(prefix && suffix)) throw brokenRule('both a prefix and a suffix with paired');
  }

  push(chunk: Chunk): Chunk[] {
    const { backlog, prefix } = this;
    const earlier = backlog.length;
    backlog.add(chunk);
    if (!prefix) return this.releaseUpToSuffix(earlier);
    if (prefix.isPrefixOpen(backlog.read(earlier, prefix.span))) {
      return backlog.release(backlog.length);
    }
    this.settlePrefix();
    return this.releaseUpToSuffix(0);
  }

  end(): Chunk[] {
    this.settlePrefix();
    const { backlog, suffix } = this;
    const length = suffix ? suffix.matchLength(backlog.tail(suffix.span), true) : -1;
    return backlog.take(backlog.length - Math.max(length, 0));
  }

  /** What is held, untrimmed. */
  abandon(): Chunk[] {
    return this.backlog.release(0);
  }

  private settlePrefix(): void {
    const { backlog, prefix } = this;
    if (!prefix) return;
    const length = prefix.matchLength(backlog.read(0, prefix.span), false);
    if (length >= 0) backlog.take(length);
    else if (this.paired) this.suffix = undefined;
    this.prefix = undefined;
  }

  /** @param seen How many units of the backlog the suffix has been shown. */
  private releaseUpToSuffix(seen: number): Chunk[] {
    const { backlog, suffix } = this;
    if (!suffix) return backlog.release(0);
    const next = backlog.read(Math.max(seen, backlog.length - suffix.span), backlog.length);
    return backlog.release(suffix.openSuffixLength(next));
  }
}
