import type { Pattern } from '../../types/results.js';
import { trimPrefix, trimSuffix } from '../functions/trim.js';
import { textOf } from './receiver.js';

/** What `register` installs. */
export class TrimMethods {
  trimPrefix(this: string, pattern: Pattern): string {
    return trimPrefix(textOf(this), pattern);
  }

  trimSuffix(this: string, pattern: Pattern): string {
    return trimSuffix(textOf(this), pattern);
  }
}
