import fc from 'fast-check';
import { anyOf } from '../../src/index.js';

export const SEED = Number(process.env.SEED || 20261220);
if (!Number.isInteger(SEED))
  throw new Error('Cannot seed the properties: expected SEED to be an integer');

export function holds(property, numRuns = 1000) {
  return fc.assert(property, { seed: SEED, numRuns });
}

/** Node 20 lacks modifier groups, so CI runs these tests on Node 24 and 26 too. */
export const HAS_MODIFIERS = compiled(['(?i:a)', '']) !== undefined;

const oneOf = fc.constantFrom;
const joined = (part, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(''));

export const wordOf = (letters, maxLength) => fc.string({ unit: oneOf(...letters), maxLength });

// A small alphabet makes hits common. It has a surrogate pair, and each half alone.
const char = oneOf('a', 'a', 'a', 'b', 'b', 'A', '\n', '|', '🐙', '\ud83d', '\udc19');

export const text = joined(char, 10);
export const literal = joined(char, 3);
export const list = fc.array(literal, { maxLength: 4 });
export const predicate = fc.array(char, { maxLength: 4 }).map((chars) =>
  Object.assign((c) => chars.includes(c), {
    [fc.toStringMethod]: () => `one of ${fc.stringify(chars)}`,
  }),
);

const CHARS = [
  'a',
  'a',
  'b',
  '.',
  '\\n',
  '\\w',
  '\\S',
  '\\|',
  '🐙',
  '\\udc19',
  '[ab]',
  '[^a]',
  '[\\]\\|*?]',
];
const UNICODE_CHARS = ['\\p{L}', '\\u{1F419}'];
const SETS = ['[\\q{ab|b|aab}]', '[[a][b]]', '[\\w--a]'];
const BOUNDED = ['?', '{2}', '{0,2}', '??', '{1,3}?', '{2}?'];
const UNBOUNDED = ['*', '+', '{2,}', '*?', '+?'];
const LOOKAROUNDS = ['(?=', '(?!', '(?<=', '(?<!'];
const MODIFIERS = HAS_MODIFIERS ? ['(?i:', '(?-i:', '(?m:', '(?s-m:'] : [];
const FLAGS = ['d', 'g', 'i', 'm', 's', 'y'];

function source(mode, quantifiers, depth) {
  const quantifier = fc.oneof(fc.constant(''), oneOf(...quantifiers));
  const chars = oneOf(...CHARS, ...(mode ? UNICODE_CHARS : []), ...(mode === 'v' ? SETS : []));
  const terms = [
    { weight: 10, arbitrary: fc.tuple(chars, quantifier) },
    { weight: 2, arbitrary: fc.tuple(oneOf('^', '$', '\\b', '\\B')) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('\\1'), quantifier) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('|')) },
  ];
  if (depth > 0) {
    const inner = source(mode, quantifiers, depth - 1);
    const close = fc.constant(')');
    terms.push({
      weight: 3,
      arbitrary: fc.tuple(oneOf('(', '(', '(?:', ...MODIFIERS), inner, close, quantifier),
    });
    terms.push({ weight: 1, arbitrary: fc.tuple(oneOf(...LOOKAROUNDS), inner, close) });
  }
  return joined(
    fc.oneof(...terms).map((parts) => parts.join('')),
    3,
    1,
  );
}

export function compiled([source, flags]) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined; // such as a backreference without its group, under u or v
  }
}

function regExps(quantifiers) {
  const inMode = (mode) =>
    fc.tuple(
      source(mode, quantifiers, 2),
      fc.subarray(FLAGS).map((flags) => flags.join('') + mode),
    );
  return fc
    .oneof(...['', 'u', 'v'].map(inMode))
    .map(compiled)
    .filter(Boolean);
}

export const regExp = regExps([...BOUNDED, ...UNBOUNDED]);
export const boundedRegExp = regExps(BOUNDED);
export const patternKinds = {
  string: literal,
  list,
  'list from anyOf': list.map(anyOf),
  predicate,
  RegExp: regExp,
};
export const pattern = fc.oneof(...Object.values(patternKinds));
