import { checkSourceLength, compileOrRefuse } from './compile.js';
import { trialParts } from './trial-parts.js';

const SYNTAX = /[\\^$.*+?()[\]{}|]/g;

const escape = (literal: string): string => literal.replace(SYNTAX, '\\$&');

/** With no alternatives, a source that never matches. */
export const alternation = (sources: string[]): string =>
  sources.length > 0 ? sources.join('|') : '[]';

/** Gathers literals. Too much is refused as it comes, since escaping it could exhaust the heap. */
export class Literals {
  private readonly list: string[] = [];
  private sourceLength = 0;

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  add(literal: string): void {
    this.grow(literal.length + (this.isEmpty ? 0 : '|'.length));
    SYNTAX.lastIndex = 0;
    while (SYNTAX.test(literal)) this.grow('\\'.length);
    this.list.push(literal);
  }

  /** A source that matches the longest of them that it can, for a RegExp with those flags. */
  toSource(flags: string): string {
    const longestFirst = this.list.sort((a, b) => b.length - a.length);
    for (const part of trialParts(longestFirst, flags)) compileOrRefuse(escape(part), flags);
    return alternation(longestFirst.map(escape));
  }

  private grow(units: number): void {
    this.sourceLength += units;
    checkSourceLength(this.sourceLength);
  }
}
