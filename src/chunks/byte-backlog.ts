import { refusal } from '../errors/refusal.js';
import { isBytes, latin1Of } from '../patterns/bytes/encoding.js';
import type { Backlog } from './trimmer.js';

/**
 * Joins nothing: a chunk goes on as a view. Bytes that must wait are copied, and so is the whole
 * chunk that follows them, unless the source waits.
 */
export class ByteBacklog<Bytes extends Uint8Array> implements Backlog<Bytes> {
  length = 0;
  /** None is empty. Between a `release` and the next `add`, all are copies. */
  private readonly pieces: Bytes[] = [];

  /** @param sourceWaits Whether the source stands still until the reader has had all of a release. */
  constructor(private readonly sourceWaits: boolean) {}

  add(chunk: Bytes): void {
    if (!isBytes(chunk)) {
      throw refusal(
        "each chunk to be a Uint8Array (for strings, use 'str-trim-affix/stream')",
        chunk,
      );
    }
    if (chunk.length > 0) this.pieces.push(chunk);
    this.length += chunk.length;
  }

  // From the last piece back, so that reading the latest chunk passes over no other.
  read(start: number, end: number): string {
    let text = '';
    for (let index = this.pieces.length - 1, offset = this.length; offset > start; index--) {
      const piece = this.pieces[index];
      offset -= piece.length;
      text =
        latin1Of(piece, Math.max(start - offset, 0), Math.min(end - offset, piece.length)) + text;
    }
    return text;
  }

  tail(span: number): string {
    return this.read(Math.max(this.length - span, 0), this.length);
  }

  take(count: number): Bytes[] {
    const { pieces } = this;
    this.length -= count;
    let whole = 0;
    while (count > 0 && pieces[whole].length <= count) count -= pieces[whole++].length;
    const taken = pieces.splice(0, whole);
    if (count > 0) {
      taken.push(pieces[0].subarray(0, count) as Bytes);
      pieces[0] = pieces[0].subarray(count) as Bytes;
    }
    return taken;
  }

  release(held: number): Bytes[] {
    const ready = this.take(this.length - held);
    const { pieces } = this;
    // The last piece may lie in the source's buffer, which the source may refill once the reader
    // has had one chunk. So it is copied if it is held, or if it queues behind another.
    if (held > 0) copyAt(pieces, pieces.length - 1);
    if (ready.length > 1 && !this.sourceWaits) copyAt(ready, ready.length - 1);
    // The reader may transfer the buffer of a piece that it got a part of.
    if (ready.length > 0 && pieces.length > 1) copyAt(pieces, 0);
    return ready;
  }
}

// A Buffer's own `slice` does not copy. This one does, and keeps the class.
function copyAt<Bytes extends Uint8Array>(pieces: Bytes[], index: number): void {
  pieces[index] = Uint8Array.prototype.slice.call(pieces[index]) as Bytes;
}
