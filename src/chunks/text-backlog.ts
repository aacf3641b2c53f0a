import { refusal } from '../errors/refusal.js';
import type { Backlog } from './trimmer.js';

export class TextBacklog implements Backlog<string> {
  private text = '';
  /** The last unit passed on, so that `^` and `\b` do not take what is held for the whole text. */
  private before = '';

  get length(): number {
    return this.text.length;
  }

  add(chunk: string): void {
    if (typeof chunk !== 'string') {
      throw refusal(
        "each chunk to be a string (use 'str-trim-affix/bytes', or decode bytes first, with TextDecoderStream or setEncoding)",
        chunk,
      );
    }
    this.text += chunk;
  }

  head(span: number): string {
    return this.text.slice(0, span);
  }

  tail(span: number): string {
    return span > this.length ? this.before + this.text : this.text.slice(this.length - span);
  }

  dropFirst(count: number): void {
    this.text = this.text.slice(count);
  }

  dropLast(count: number): void {
    this.text = this.text.slice(0, this.length - count);
  }

  release(held: number): string[] {
    const { text } = this;
    let cut = text.length - held;
    if (text.codePointAt(cut - 1)! > 0xffff) cut--; // keep a surrogate pair together
    if (cut <= 0) return [];
    this.before = text[cut - 1];
    this.text = text.slice(cut);
    return [text.slice(0, cut)];
  }
}
