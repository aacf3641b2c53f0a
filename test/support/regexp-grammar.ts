// RegExps from the whole grammar, each with texts that it has a fair chance to match.
import { validateRegExpLiteral } from '@eslint-community/regexpp';
import fc from 'fast-check';
import { compiled, HAS_MODIFIERS } from './arbitraries.js';

// An atom's source and a text that it can match. A third item is a text that comes before that
// one, and that a quantifier does not repeat.
const COMMON = [
  ...['a', 'b', '=', '!', ',', ':', '>', '🐙'].map((char) => [char, char]),
  ...[...'|()[]{}*+?^$\\/'].map((sign) => [`\\${sign}`, sign]),
  ['.', '🐙'],
  ['\\w', 'a'],
  ['\\s', '\n'],
  ['\\0', '\0'],
  ['\\x61', 'a'],
  ['\\u0061', 'a'],
  ['\\cJ', '\n'],
  ['\\ud83d\\udc19', '🐙'],
  ['[^a]', '🐙'],
  ['[^]', '\n'],
  ['[]', ''],
  ['[\\]*]', ']'],
  ['[\\b]', '\b'],
  ['\\1', 'a'],
  ['\\2', 'ab'],
  ['\\k<n>', 'a'],
  ['\\k<\\u{6e}>', 'a'],
];
const FLAT_CLASSES = [
  ['[[]', '['],
  ['[(|]', '|'],
  ['[a[*]', '*'],
  ['[{2,}]', ','],
];
const ANNEX_B = [
  ...['{', '}', ']', '{,2}', '{}', '{a}', '{2', '{2,', '{ 2}', '{,}'].map((text) => [text, text]),
  ['\\1', '\x01'],
  ['\\2', '\x02'],
  ['\\8', '8'],
  ['\\9', '9'],
  ['\\18', '\x018'],
  ['\\177', '\x7f'],
  ['\\400', ' 0'],
  ['\\01', '\x01'],
  ['\\k', 'k'],
  ['\\k<n>', 'k<n>'],
  ['\\k<a+>', 'k<aaaaaa>'],
  ['\\k<', 'k<'],
  ['\\c', '\\c'],
  ['\\c1', '\\c1'],
  ['[\\c]', 'c'],
  ['[\\c1]', '\x11'],
  ['[\\1]', '\x01'],
  ['[\\w-a]', '-'],
  ['\\x', 'x'],
  ['\\u', 'u'],
  ['\\u{9}', 'uuuuuuuuu'],
  ['\\p{L}', 'p{L}'],
  ['\\q{a|b}', 'q{a'],
  ['\\p{RGI_Emoji}', 'p{RGI_Emoji}'],
  // Many of these only look like one atom.
].map(([source, text]) => [source, text.slice(-1), text.slice(0, -1)]);
const UNICODE = [
  ['\\u{1F419}', '🐙'],
  ['\\p{L}', '𠮷'],
  ['[\\P{L}]', '🐙'],
];
const SETS = [
  ['[[a][b]]', 'b'],
  ['[\\w--[b]]', 'a'],
  ['[[^a]&&[^\\]]]', '🐙'],
  ['[\\q{ab|b|aabab}]', 'aabab'],
  ['[[\\q{a\\]b}]a]', 'a]b'],
  ['\\p{Emoji_Keycap_Sequence}', '1\ufe0f\u20e3'],
];
const ATOMS = {
  '': [...COMMON, ...FLAT_CLASSES, ...ANNEX_B],
  u: [...COMMON, ...FLAT_CLASSES, ...UNICODE],
  v: [...COMMON, ...UNICODE, ...SETS, ...SETS],
};

// A quantifier's source, and a count that it allows.
const QUANTIFIERS = [
  ['?', 1],
  ['??', 1],
  ['*', 3],
  ['+', 3],
  ['+?', 2],
  ['{0}', 0],
  ['{3}', 3],
  ['{2}?', 2],
  ['{1,3}', 3],
  ['{0,2}?', 2],
  ['{2,}', 3],
];
const ASSERTIONS = ['^', '$', '\\b', '\\B', '|', '|'].map((source) => [source, '']);
const GROUPS = ['(', '(', '(?:', '(?<n>', ...(HAS_MODIFIERS ? ['(?i:', '(?-i:', '(?ms-i:'] : [])];
const LOOKAROUNDS = ['(?=', '(?!', '(?<=', '(?<!'];

const oneOf = (values) => fc.constantFrom(...values);

const termOf = ([[atom, text, before = ''], [quantifier, count]]) => [
  atom + quantifier,
  before + text.repeat(count),
];

/** A source, and the texts of its terms. */
function sequence(mode, depth) {
  const atoms = [
    { weight: 8, arbitrary: oneOf(ATOMS[mode]) },
    { weight: 2, arbitrary: oneOf(ASSERTIONS) },
  ];
  if (depth > 0) {
    const group = fc
      .tuple(oneOf([...GROUPS, ...GROUPS, ...LOOKAROUNDS]), sequence(mode, depth - 1))
      .map(([opening, { source, parts }]) => [`${opening}${source})`, parts.join('')]);
    atoms.push({ weight: 3, arbitrary: group });
  }
  const term = fc
    .tuple(
      fc.oneof(...atoms),
      fc.oneof({ weight: 2, arbitrary: fc.constant(['', 1]) }, oneOf(QUANTIFIERS)),
    )
    .map(termOf);
  return fc.array(term, { minLength: 1, maxLength: 4 }).map((terms) => ({
    source: terms.map(([source]) => source).join(''),
    parts: terms.map(([, text]) => text),
  }));
}

/** The texts are each run of neighbouring terms, as one of those is an alternative. */
function caseOf([{ source, parts }, flags, mode]) {
  const runs = parts.flatMap((_, start) =>
    parts.slice(start).map((_, count) => parts.slice(start, start + count + 1).join('')),
  );
  // The short ones alone, so that nested quantifiers cannot backtrack for long.
  const texts = runs
    .filter((text) => text.length <= 20)
    .flatMap((text) => [text, `🐙${text}`, `${text}a`]);
  return { regExp: compiled([source, flags.join('') + mode]), texts };
}

// Node 24 accepts a group inside another of the same name, which the standard does not.
function isStandard(regExp) {
  try {
    validateRegExpLiteral(String(regExp));
    return true;
  } catch {
    return false;
  }
}

export const regExpWithTexts = fc
  .oneof(
    ...['', '', 'u', 'v'].map((mode) =>
      fc.tuple(sequence(mode, 2), fc.subarray([...'ims']), fc.constant(mode)),
    ),
  )
  .map(caseOf)
  .filter(({ regExp }) => regExp !== undefined && isStandard(regExp));

/**
 * Every atom with every quantifier, several times in a row. A match's length is estimated with room
 * to spare, so a term that is counted short shows only in such a run, which chance hardly draws.
 */
export const runsOfOneTerm = Object.entries(ATOMS)
  .flatMap(([mode, atoms]) =>
    atoms.flatMap((atom) =>
      QUANTIFIERS.map((quantifier) => {
        const [source, text] = termOf([atom, quantifier]);
        return { regExp: compiled([`${source.repeat(4)}|x`, mode]), text: text.repeat(4) };
      }),
    ),
  )
  .filter(({ regExp }) => regExp !== undefined);
