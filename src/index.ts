export type {
  Pattern,
  StripPrefix,
  StripSuffix,
  TrimPrefix,
  TrimSuffix,
} from '../types/results.js';
export { hasPrefix, hasSuffix } from './has.js';
export { ignoreCase } from './ignore-case.js';
export { trimEndMatches, trimMatches, trimStartMatches } from './repeat.js';
export { stripCircumfix, stripPrefix, stripSuffix } from './strip.js';
export { trimPrefix, trimSuffix } from './trim.js';
