const escape = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** With no alternatives, a source that never matches. */
export const alternation = (sources: string[]): string =>
  sources.length > 0 ? sources.join('|') : '[]';

/** A source that matches the longest of the literals that it can. Sorts them in place. */
export const longestOf = (literals: string[]): string =>
  alternation(literals.sort((a, b) => b.length - a.length).map(escape));
