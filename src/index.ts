export type {
  Pattern,
  StripPrefix,
  StripSuffix,
  TrimPrefix,
  TrimSuffix,
} from '../types/results.js';

export { hasPrefix, hasSuffix } from './functions/has.js';
export { trimEndMatches, trimMatches, trimStartMatches } from './functions/repeat.js';
export { stripCircumfix, stripPrefix, stripSuffix } from './functions/strip.js';
export { trimPrefix, trimSuffix } from './functions/trim.js';
export { ignoreCase } from './patterns/ignore-case.js';
