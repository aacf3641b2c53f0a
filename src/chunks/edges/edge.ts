/**
 * What a pattern can say about one end of one text that is not yet whole. It remembers what it was
 * shown, so each unit is shown once, and a long affix is not read again for every chunk.
 */
export interface Edge {
  /** How many units at the edge the methods below need to see. */
  readonly span: number;
  /** Given the next units at the start: whether more could still change what the prefix matches. */
  isPrefixOpen(next: string): boolean;
  /** Given the next units: how many at the end could still be, or become, part of the suffix. */
  openSuffixLength(next: string): number;
  /** The length of the match once the edge is settled, or -1. */
  matchLength(window: string, atEnd: boolean): number;
}
