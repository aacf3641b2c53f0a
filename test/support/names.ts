/** What removes an affix or tests for one, on strings and on bytes. */
export const CORE_NAMES = [
  'trimPrefix',
  'trimSuffix',
  'stripPrefix',
  'stripSuffix',
  'stripCircumfix',
  'trimStartMatches',
  'trimEndMatches',
  'trimMatches',
  'hasPrefix',
  'hasSuffix',
];

export const PATTERN_TAKERS = [
  ...CORE_NAMES,
  'splitPrefix',
  'splitSuffix',
  'replacePrefix',
  'replaceSuffix',
];

/** What is both a function and a method. */
export const NAMES = [...PATTERN_TAKERS, 'ensurePrefix', 'ensureSuffix'];

export const BUILDERS = ['ignoreCase', 'segments', 'anyOf'];
