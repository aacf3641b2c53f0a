import { refusal } from '../errors/refusal.js';
import { cutsPair } from './surrogates.js';
import type { Backlog } from './trimmer.js';

export class TextBacklog implements Backlog<string> {
  private text = '';
  /** The chunk added last. Reading it from `text` would make the engine join all that is held. */
  private latest = '';
  /** The last two units passed on, so that `^` and `\b` do not take what is held for the whole text. */
  private before = '';

  get length(): number {
    return this.text.length;
  }

  add(chunk: string): void {
    if (typeof chunk !== 'string') throw chunkRefusal(chunk);
    this.text += chunk;
    this.latest = chunk;
  }

  read(start: number, end: number): string {
    const offset = this.length - this.latest.length;
    return start < offset
      ? this.text.slice(start, end)
      : this.latest.slice(start - offset, end - offset);
  }

  tail(span: number): string {
    const text = this.before + this.text;
    return text.slice(Math.max(text.length - span, 0));
  }

  take(count: number): string[] {
    if (count <= 0) return [];
    const taken = this.text.slice(0, count);
    this.text = this.text.slice(count);
    return [taken];
  }

  release(held: number): string[] {
    const cut = this.length - held;
    if (cut <= 0) return [];
    const ready = this.take(cutsPair(this.text, cut) ? cut - 1 : cut);
    for (const text of ready) this.before = (this.before + text.slice(-2)).slice(-2);
    return ready;
  }
}

function chunkRefusal(chunk: unknown): TypeError {
  const advice =
    ArrayBuffer.isView(chunk) || chunk instanceof ArrayBuffer
      ? " (use 'str-trim-affix/bytes', or decode bytes first, with TextDecoderStream or setEncoding)"
      : '';
  return refusal(`each chunk to be a string${advice}`, chunk);
}
