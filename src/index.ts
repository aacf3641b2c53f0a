import * as has from './functions/has.js';
import * as caseless from './patterns/ignore-case.js';
import * as repeat from './functions/repeat.js';
import * as strip from './functions/strip.js';
import * as trim from './functions/trim.js';

export type {
  Pattern,
  StripPrefix,
  StripSuffix,
  TrimPrefix,
  TrimSuffix,
} from '../types/results.js';

// `export { … } from` compiles to CommonJS getters, which cost more than a trim at every call.
export import trimPrefix = trim.trimPrefix;
export import trimSuffix = trim.trimSuffix;
export import stripPrefix = strip.stripPrefix;
export import stripSuffix = strip.stripSuffix;
export import stripCircumfix = strip.stripCircumfix;
export import trimStartMatches = repeat.trimStartMatches;
export import trimEndMatches = repeat.trimEndMatches;
export import trimMatches = repeat.trimMatches;
export import hasPrefix = has.hasPrefix;
export import hasSuffix = has.hasSuffix;
export import ignoreCase = caseless.ignoreCase;
