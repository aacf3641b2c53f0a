import { refusal } from '../../errors/refusal.js';

/** A checked copy of what a builder was given. */
export function listOf(literals: unknown, builder: string): string[] {
  return Array.from(Array.isArray(literals) ? literals : [literals], (entry: unknown) => {
    if (typeof entry === 'string') return entry;
    throw refusal(`${builder} to be given a string or an array of strings`, entry);
  });
}

export const escape = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** With no alternatives, a source that never matches. */
export const alternation = (sources: string[]): string =>
  sources.length > 0 ? sources.join('|') : '[]';
