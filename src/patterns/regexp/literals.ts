import { stringsOf } from '../collection.js';

/** A checked copy of what a builder was given. */
export function listOf(literals: unknown, builder: string): string[] {
  const expected = `${builder} to be given a string or an array of strings`;
  return stringsOf(Array.isArray(literals) ? literals : [literals], expected);
}

export const escape = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** With no alternatives, a source that never matches. */
export const alternation = (sources: string[]): string =>
  sources.length > 0 ? sources.join('|') : '[]';
