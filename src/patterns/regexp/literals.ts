export const escape = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** With no alternatives, a source that never matches. */
export const alternation = (sources: string[]): string =>
  sources.length > 0 ? sources.join('|') : '[]';
