/** What is both a function and a method. */
export const NAMES = [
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
