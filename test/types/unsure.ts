// Crosses `any`, `never` and the wide types with every function and kind of pattern.
import { NAMES } from '../support/names.js';

const WIDE_TEXTS = ['any', 'string', `string & { brand: 1 }`, 'Lowercase<string>', '`${string}!`'];
const KNOWN_PATTERNS = [`'a'`, `''`, `'a' | 'b'`, `['a', 'ab']`, '[]'];
const WIDE_PATTERNS = [
  'any',
  'string',
  'any[]',
  'never[]',
  '[any]',
  'readonly string[]',
  'RegExp',
  '(char: string) => boolean',
  'Pattern',
];

const RESULTS = { trim: 'string', strip: 'string | undefined', has: 'boolean' };

function cases(texts, patterns, check) {
  return NAMES.flatMap((name) =>
    texts.flatMap((text) =>
      patterns.map((pattern) => {
        const rest = name === 'stripCircumfix' ? 'pattern, pattern' : 'pattern';
        const result = RESULTS[/^[a-z]+/.exec(name)[0]];
        const calls = [`functions.${name}(text, ${rest})`];
        // A method of `any` is `any`, and `never` has none.
        if (!['any', 'never'].includes(text)) calls.push(`text.${name}(${rest})`);
        return `(text: ${text}, pattern: ${pattern}) => { ${calls.map((call) => check(call, result)).join(' ')} };`;
      }),
    ),
  );
}

const equals = (call, result) => `expectTypeOf(${call}).toEqualTypeOf<${result}>();`;
const fits = (call, result) =>
  `(${call}) satisfies ${result}; expectTypeOf(${call}).not.toBeAny();`;

export function unsure() {
  return [
    `import * as functions from 'str-trim-affix';`,
    `import type { Pattern } from 'str-trim-affix';`,
    ...cases(
      WIDE_TEXTS,
      [...KNOWN_PATTERNS.filter((type) => type !== `''`), ...WIDE_PATTERNS],
      equals,
    ),
    ...cases(['any', 'string'], [`''`], equals),
    ...cases([`'ab'`], WIDE_PATTERNS, equals),
    // No call can be made with `never`, so any part of the usual result is right.
    ...cases(['never'], [...KNOWN_PATTERNS, ...WIDE_PATTERNS], fits),
    ...cases([...WIDE_TEXTS, `'ab'`], ['never', '[never]'], fits),
  ];
}
