// Crosses `any`, `never` and the wide types with every function and kind of pattern.
import { PATTERN_TAKERS } from '../support/names.js';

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

const RESULTS = {
  trim: 'string',
  strip: 'string | undefined',
  has: 'boolean',
  replace: 'string',
  split: 'string | undefined', // of the rest
};
const REST_OF = { splitPrefix: '?.[1]', splitSuffix: '?.[0]' };

function cases(texts, patterns, check) {
  return PATTERN_TAKERS.flatMap((name) =>
    texts.flatMap((text) =>
      patterns.map((pattern) => {
        const args = /Circumfix|replace/.test(name) ? `pattern, ''` : 'pattern';
        const rest = REST_OF[name] ?? '';
        const result = RESULTS[/^[a-z]+/.exec(name)[0]];
        const calls = [`functions.${name}(text, ${args})${rest}`];
        // A method of `any` is `any`, and `never` has none.
        if (!['any', 'never'].includes(text)) calls.push(`text.${name}(${args})${rest}`);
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
    ...WIDE_TEXTS.flatMap((type) =>
      ['ensurePrefix', 'ensureSuffix'].map(
        (name) => `(wide: ${type}) => { ${equals(`functions.${name}(wide, wide)`, 'string')} };`,
      ),
    ),
  ];
}
