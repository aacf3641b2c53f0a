import { reachOf } from './reach.js';
import { needsSearch, outline } from './syntax.js';

/** Anchored copies of a caller's RegExp. The original never runs, so its lastIndex is left alone. */
interface Matchers {
  readonly flags: string;
  /** The same source under other flags. */
  readonly next: Matchers | undefined;
  readonly prefix: RegExp;
  readonly suffix: RegExp;
  /** How far before the end `suffix` starts. 0 if it reads backwards. */
  readonly reach: number;
}

const CACHE_LIMIT = 256;

// Keyed on the source, because a RegExp literal is a new object each time it is evaluated.
// Joining the flags to the key would cost more than most matches do.
const cache = new Map<string, Matchers>();

/** Unlike `instanceof` and the string tag, a built-in getter knows every realm and no imitation. */
export function isRegExp(value: unknown): value is RegExp {
  try {
    return Reflect.get(RegExp.prototype, 'global', value) !== undefined;
  } catch {
    return false;
  }
}

function matchersOf({ source, flags }: RegExp): Matchers {
  let matchers = cache.get(source);
  while (matchers && matchers.flags !== flags) matchers = matchers.next;
  if (!matchers) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    const own = flags.replace(/[dgy]/g, '');
    const shape = outline(source, flags);
    const backwards = !needsSearch(shape, flags);
    // Under the m flag `$` also holds before a line break, which `(?!\s)` rules out. The `.?` never
    // matches. It hides the `$`, from which V8 would work out a reach of its own: on Node 26, one
    // that is too short for a negated class and a surrogate pair.
    matchers = {
      flags,
      next: cache.get(source),
      prefix: new RegExp(source, own + 'y'),
      suffix: backwards
        ? new RegExp(`(?<=(${source}))`, own + 'y')
        : new RegExp(`(?:${source})$(?!\\s).?`, own + 'g'),
      reach: backwards ? 0 : reachOf(shape),
    };
    cache.set(source, matchers);
  }
  return matchers;
}

export function regExpPrefixLength(text: string, pattern: RegExp): number {
  const { prefix } = matchersOf(pattern);
  prefix.lastIndex = 0;
  return prefix.test(text) ? prefix.lastIndex : -1;
}

export function regExpSuffixLength(text: string, pattern: RegExp): number {
  const { suffix, reach } = matchersOf(pattern);
  suffix.lastIndex = Math.max(0, text.length - reach);
  const match = suffix.exec(text);
  return match ? match[suffix.sticky ? 1 : 0].length : -1;
}
