import type { Pattern } from '../../types/results.js';
import { hasPrefix, hasSuffix } from '../functions/has.js';
import { trimEndMatches, trimMatches, trimStartMatches } from '../functions/repeat.js';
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
}
