import type { Pattern } from '../../types/results.js';
import { readAffixes, type Affixes } from '../patterns/affixes.js';
import { refuse } from '../errors/refuse.js';
import { isPrefixOpen, openSuffixLength } from './holdback.js';
import { prefixLength, suffixLength } from '../patterns/match.js';
import { isRegExp } from '../patterns/regexp/match.js';

/** Takes a text chunk by chunk, and gives back each part once it is known not to be affix. */
export class ChunkTrimmer {
  /** Read, but not yet passed on or removed. */
  held = '';
  /** The last unit passed on, so that `^` and `\b` do not take `held` for the whole text. */
  private before = '';
  /** Undefined once it is settled. */
  private prefix: Pattern | undefined;
  private readonly suffix: Pattern;
  private readonly maxLength: number;

  constructor(options: Affixes & { maxLength?: number }) {
    const { prefix, suffix = '' } = readAffixes(options);
    const { maxLength } = options;
    const isNeeded = isRegExp(prefix) || isRegExp(suffix) || maxLength !== undefined;
    if (isNeeded && !(Number.isInteger(maxLength) && maxLength! > 0)) {
      refuse(
        'maxLength, the most code units a RegExp can match or look at, to be a positive integer',
        maxLength,
      );
    }
    this.prefix = prefix;
    this.suffix = suffix;
    this.maxLength = maxLength ?? 0;
  }

  push(chunk: string): string {
    if (typeof chunk !== 'string') {
      refuse(
        'each chunk to be a string (decode bytes first, with TextDecoderStream or setEncoding)',
        chunk,
      );
    }
    this.held += chunk;
    if (this.prefix !== undefined && isPrefixOpen(this.held, this.prefix, this.maxLength))
      return '';
    this.settlePrefix();

    const { held } = this;
    let cut = held.length - openSuffixLength(held, this.suffix, this.maxLength);
    if (cut <= 0) return '';
    if (held.codePointAt(cut - 1)! > 0xffff) cut--; // keep a surrogate pair together
    this.before = held[cut - 1] ?? this.before;
    this.held = held.slice(cut);
    return held.slice(0, cut);
  }

  end(): string {
    this.settlePrefix();
    const { held, suffix } = this;
    const length = isRegExp(suffix)
      ? this.withinLimit(suffixLength((this.before + held).slice(-this.maxLength - 1), suffix))
      : suffixLength(held, suffix);
    return length > 0 ? held.slice(0, -length) : held;
  }

  private settlePrefix(): void {
    const { held, prefix } = this;
    if (prefix === undefined) return;
    const length = isRegExp(prefix)
      ? this.withinLimit(prefixLength(held.slice(0, this.maxLength + 1), prefix))
      : prefixLength(held, prefix);
    if (length > 0) this.held = held.slice(length);
    this.prefix = undefined;
  }

  /**
   * A RegExp always sees maxLength + 1 units, so the result never depends on the cutting.
   * A match that fills them all is too long, and counts as a miss.
   */
  private withinLimit(length: number): number {
    return length > this.maxLength ? -1 : length;
  }
}
