import { refusal } from '../errors/refusal.js';
import { isBytes, latin1Of } from '../patterns/bytes/encoding.js';
import type { Backlog } from './trimmer.js';

// A Buffer's own `slice` does not copy. This one does, and keeps the class.
const copyOf = <Bytes extends Uint8Array>(bytes: Bytes): Bytes =>
  Uint8Array.prototype.slice.call(bytes) as Bytes;

/** Joins nothing: a chunk goes on as a view, and only the bytes that must wait are copied. */
export class ByteBacklog<Bytes extends Uint8Array> implements Backlog<Bytes> {
  length = 0;
  /** Between a `release` and the next `add`, all are copies. */
  private pieces: Bytes[] = [];

  add(chunk: Bytes): void {
    if (!isBytes(chunk)) {
      throw refusal(
        "each chunk to be a Uint8Array (for strings, use 'str-trim-affix/stream')",
        chunk,
      );
    }
    this.pieces.push(chunk);
    this.length += chunk.length;
  }

  head(span: number): string {
    return this.textOf(0, span);
  }

  tail(span: number): string {
    return this.textOf(this.length - span, this.length);
  }

  dropFirst(count: number): void {
    this.pieces = this.viewsOf(count, this.length);
    this.length -= count;
  }

  dropLast(count: number): void {
    this.pieces = this.viewsOf(0, (this.length -= count));
  }

  release(held: number): Bytes[] {
    const ready = this.viewsOf(0, this.length - held);
    this.dropFirst(this.length - held);
    // The source may reuse the last piece's buffer, and the reader may take the first one's away.
    this.pieces = this.pieces.map((piece, index, { length }) =>
      index === 0 || index === length - 1 ? copyOf(piece) : piece,
    );
    return ready;
  }

  private textOf(start: number, end: number): string {
    return this.viewsOf(start, end).map(latin1Of).join('');
  }

  /** What lies between two offsets, without empty pieces. */
  private viewsOf(start: number, end: number): Bytes[] {
    const views: Bytes[] = [];
    let offset = 0;
    for (const piece of this.pieces) {
      const from = Math.max(start - offset, 0);
      const to = Math.min(end - offset, piece.length);
      if (from < to) views.push(piece.subarray(from, to) as Bytes);
      offset += piece.length;
    }
    return views;
  }
}
