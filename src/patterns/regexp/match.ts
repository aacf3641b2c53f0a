import { reachOf } from './reach.js';
import { needsSearch, outline } from './syntax.js';

/** Anchored copies of a caller's RegExp. The original never runs, so its lastIndex is left alone. */
interface Copies {
  readonly flags: string;
  /** The same source under other flags. */
  readonly next: Copies | undefined;
  prefix?: RegExp;
  suffix?: RegExp;
  /** How far before the end `suffix` starts to search; 0 if it reads backwards instead. */
  reach?: number;
}

// Keyed on the source, because a RegExp literal is a new object each time it is evaluated.
// Joining the flags to the key would cost more than most matches do.
const cache = new Map<string, Copies>();

const compile = (source: string, flags: string, mode: 'g' | 'y'): RegExp =>
  new RegExp(source, flags.replace(/[dgy]/g, '') + mode);

export const regExpLength = (text: string, { source, flags }: RegExp, atEnd: boolean): number => {
  let copies = cache.get(source);
  while (copies && copies.flags !== flags) copies = copies.next;
  if (!copies) {
    if (cache.size >= 256) cache.clear();
    cache.set(source, (copies = { flags, next: cache.get(source) }));
  }

  if (!atEnd) {
    const prefix = (copies.prefix ??= compile(source, flags, 'y'));
    prefix.lastIndex = 0;
    return prefix.test(text) ? prefix.lastIndex : -1;
  }

  if (!copies.suffix) {
    const shape = outline(source, flags);
    copies.reach = needsSearch(shape, flags) ? reachOf(shape) || 1 : 0;
    // Under the m flag `$` also holds before a line break, which `(?!\s)` rules out. The `.?` is
    // always empty. It hides the `$`, from which V8 would work out a reach of its own: on Node 26,
    // one that is too short for a negated class and a surrogate pair.
    copies.suffix = copies.reach
      ? compile(`(?:${source})$(?!\\s).?`, flags, 'g')
      : compile(`(?<=(${source}))`, flags, 'y');
  }
  // `'' +` spares V8 a lookup of `length` for each internal form of string.
  copies.suffix.lastIndex = Math.max(0, ('' + text).length - copies.reach!);
  return copies.suffix.exec(text)?.[copies.reach ? 0 : 1].length ?? -1;
};
