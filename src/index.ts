export type {
  Pattern,
  StripPrefix,
  StripSuffix,
  TrimPrefix,
  TrimSuffix,
} from '../types/results.js';

export { ensurePrefix, ensureSuffix } from './functions/ensure.js';
export { hasPrefix, hasSuffix } from './functions/has.js';
export { trimEndMatches, trimMatches, trimStartMatches } from './functions/repeat.js';
export { replacePrefix, replaceSuffix } from './functions/replace.js';
export { splitPrefix, splitSuffix } from './functions/split.js';
export { stripCircumfix, stripPrefix, stripSuffix } from './functions/strip.js';
export { trimPrefix, trimSuffix } from './functions/trim.js';
export { anyOf } from './patterns/any-of.js';
export { ignoreCase } from './patterns/regexp/ignore-case.js';
export { segments } from './patterns/regexp/segments.js';
