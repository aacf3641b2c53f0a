import type { Replacement } from '../../types/parts.js';
import type { Pattern } from '../../types/results.js';
import { ensurePrefix, ensureSuffix } from '../functions/ensure.js';
import { hasPrefix, hasSuffix } from '../functions/has.js';
import { trimEndMatches, trimMatches, trimStartMatches } from '../functions/repeat.js';
import { replacePrefix, replaceSuffix } from '../functions/replace.js';
import { splitPrefix, splitSuffix } from '../functions/split.js';
import { stripCircumfix, stripPrefix, stripSuffix } from '../functions/strip.js';
import { trimPrefix, trimSuffix } from '../functions/trim.js';
import { textOf } from './receiver.js';

/** What `register/all` installs. */
export class AllMethods {
  trimPrefix(this: string, pattern: Pattern): string {
    return trimPrefix(textOf(this), pattern);
  }

  trimSuffix(this: string, pattern: Pattern): string {
    return trimSuffix(textOf(this), pattern);
  }

  stripPrefix(this: string, pattern: Pattern): string | undefined {
    return stripPrefix(textOf(this), pattern);
  }

  stripSuffix(this: string, pattern: Pattern): string | undefined {
    return stripSuffix(textOf(this), pattern);
  }

  stripCircumfix(this: string, prefix: Pattern, suffix: Pattern): string | undefined {
    return stripCircumfix(textOf(this), prefix, suffix);
  }

  trimStartMatches(this: string, pattern: Pattern): string {
    return trimStartMatches(textOf(this), pattern);
  }

  trimEndMatches(this: string, pattern: Pattern): string {
    return trimEndMatches(textOf(this), pattern);
  }

  trimMatches(this: string, pattern: Pattern): string {
    return trimMatches(textOf(this), pattern);
  }

  hasPrefix(this: string, pattern: Pattern): boolean {
    return hasPrefix(textOf(this), pattern);
  }

  hasSuffix(this: string, pattern: Pattern): boolean {
    return hasSuffix(textOf(this), pattern);
  }

  splitPrefix(this: string, pattern: Pattern): [string, string] | undefined {
    return splitPrefix(textOf(this), pattern);
  }

  splitSuffix(this: string, pattern: Pattern): [string, string] | undefined {
    return splitSuffix(textOf(this), pattern);
  }

  replacePrefix(this: string, pattern: Pattern, replacement: Replacement<string>): string {
    return replacePrefix(textOf(this), pattern, replacement);
  }

  replaceSuffix(this: string, pattern: Pattern, replacement: Replacement<string>): string {
    return replaceSuffix(textOf(this), pattern, replacement);
  }

  // A default value keeps `present` out of the method's `length`.
  ensurePrefix(this: string, affix: string, present: Pattern | undefined = undefined): string {
    return ensurePrefix(textOf(this), affix, present);
  }

  ensureSuffix(this: string, affix: string, present: Pattern | undefined = undefined): string {
    return ensureSuffix(textOf(this), affix, present);
  }
}
