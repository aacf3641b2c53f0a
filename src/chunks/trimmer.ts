import { refusal } from '../errors/refusal.js';
import { readAffixes, type Affixes } from '../patterns/affixes.js';
import { edgeOf, type Edge } from '../patterns/edges.js';

/** Takes a text chunk by chunk, and gives back each part once it is known not to be affix. */
export class ChunkTrimmer {
  /** Read, but not yet passed on or removed. */
  held = '';
  /** The last unit passed on, so that `^` and `\b` do not take `held` for the whole text. */
  private before = '';
  /** Undefined once it is settled. */
  private prefix: Edge | undefined;
  private readonly suffix: Edge;

  constructor(options: Affixes & { maxLength?: number }) {
    const { prefix = '', suffix = '' } = readAffixes(options);
    const { maxLength } = options;
    if (maxLength !== undefined && !(Number.isInteger(maxLength) && maxLength > 0)) {
      throw refusal('maxLength to be a positive integer', maxLength);
    }
    this.prefix = edgeOf(prefix, maxLength);
    this.suffix = edgeOf(suffix, maxLength);
  }

  push(chunk: string): string {
    if (typeof chunk !== 'string') {
      throw refusal(
        'each chunk to be a string (decode bytes first, with TextDecoderStream or setEncoding)',
        chunk,
      );
    }
    this.held += chunk;
    if (this.prefix?.isPrefixOpen(this.held.slice(0, this.prefix.span))) return '';
    this.settlePrefix();

    const { held } = this;
    let cut = held.length - this.suffix.openSuffixLength(this.tail());
    if (cut <= 0) return '';
    if (held.codePointAt(cut - 1)! > 0xffff) cut--; // keep a surrogate pair together
    this.before = held[cut - 1] ?? this.before;
    this.held = held.slice(cut);
    return held.slice(0, cut);
  }

  end(): string {
    this.settlePrefix();
    const length = this.suffix.matchLength(this.tail(), true);
    return length > 0 ? this.held.slice(0, -length) : this.held;
  }

  private settlePrefix(): void {
    const { held, prefix } = this;
    if (!prefix) return;
    this.held = held.slice(Math.max(0, prefix.matchLength(held.slice(0, prefix.span), false)));
    this.prefix = undefined;
  }

  private tail(): string {
    const start = this.held.length - this.suffix.span;
    return start < 0 ? this.before + this.held : this.held.slice(start);
  }
}
