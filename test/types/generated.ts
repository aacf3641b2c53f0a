import fc from 'fast-check';
import * as functions from '../../src/index.js';
import { SEED, wordOf } from '../support/arbitraries.js';
import { unsure } from './unsure.js';

const SINGLE_CUTS = ['trimPrefix', 'trimSuffix', 'stripPrefix', 'stripSuffix'];

const HEADER = `
  import { expectTypeOf } from 'expect-type';
  import { hasPrefix, hasSuffix, splitPrefix, splitSuffix, ${SINGLE_CUTS} } from 'str-trim-affix';
  import 'str-trim-affix/register/all';
`;

const show = (value) => JSON.stringify(value) ?? 'undefined';
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

const word = (maxLength) => wordOf('aa1🐙', maxLength);
const pattern = fc.oneof(word(2), fc.array(word(3), { maxLength: 4 }));
const name = fc.constantFrom(...SINGLE_CUTS);

/** For literals, the compiler's answer is the run-time answer. */
function exact() {
  const name = fc.constantFrom(...SINGLE_CUTS, 'splitPrefix', 'splitSuffix');
  return sample(fc.tuple(name, word(5), pattern), 400).flatMap(([name, text, pattern]) => {
    const check = `toEqualTypeOf<${show(functions[name](text, pattern))}>();`;
    return [
      `expectTypeOf(${name}(${show(text)}, ${show(pattern)})).${check}`,
      `expectTypeOf(${show(text)}.${name}(${show(pattern)})).${check}`,
    ];
  });
}

/** For a text known only by a template, the compiler's answer holds every run-time answer. */
function sound() {
  const FILLINGS = { string: ['', 'a', '1a', 'a🐙'], number: ['1', '11', '2'] };
  const hole = fc.constantFrom('string', 'number');
  const cases = sample(fc.tuple(name, word(2), hole, word(2), pattern), 300);
  return cases.map(([name, head, hole, tail, pattern], index) => {
    const results = FILLINGS[hole].map((filling) =>
      functions[name](head + filling + tail, pattern),
    );
    return `declare const text${index}: \`${head}\${${hole}}${tail}\`;
      const result${index} = ${name}(text${index}, ${show(pattern)});
      export const all${index}: (typeof result${index})[] = [${results.map(show)}];`;
  });
}

function large() {
  const chain = range(10, () => `.trimPrefix('<').trimSuffix(['>', '/>'])`).join('');
  const union = (prefix) => range(200, (index) => `'${prefix}${index}'`).join('|');
  const list = (length) => show(range(length, (index) => `${index}:`));
  const keys = range(3000, (index) => `'${index % 100}:${index}'`).join('|');
  return [
    `declare const text: string, members: ${union('on:')};`,
    `expectTypeOf('${'<'.repeat(10)}a${'>'.repeat(10)}'${chain}).toEqualTypeOf<'a'>();`,
    `expectTypeOf(text${chain}).toEqualTypeOf<string>();`,
    `export const generic = <T extends string>(text: T): string => text${chain};`,
    `expectTypeOf(members.trimPrefix('on:')).toEqualTypeOf<${union('')}>();`,
    `expectTypeOf(members.trimPrefix(['on', 'on:'])).toEqualTypeOf<${union('')}>();`,
    `expectTypeOf(members.trimPrefix(${list(256)})).toEqualTypeOf<typeof members>();`,
    `expectTypeOf(members.splitPrefix(['on', 'on:'])[0]).toEqualTypeOf<'on:'>();`,
    `expectTypeOf(splitPrefix('255:a', ${list(256)})).toEqualTypeOf<['255:', 'a']>();`,
    `export const byUnion: string = members.trimPrefix(members);`,
    `expectTypeOf(trimPrefix('255:a', ${list(256)})).toEqualTypeOf<'a'>();`,
    `expectTypeOf(trimPrefix('255:a', ${list(257)})).toEqualTypeOf<string>();`,
    `expectTypeOf(members.trimPrefix(${list(5000)})).toEqualTypeOf<string>();`,
    `export function narrow(key: ${keys}) {
      if (hasSuffix(key, ${list(40)})) expectTypeOf(key).toBeNever();
      else if (hasPrefix(key, ${list(40)})) expectTypeOf<typeof key & ('39:39' | '40:40')>().toEqualTypeOf<'39:39'>();
      else expectTypeOf<typeof key & ('39:39' | '40:40')>().toEqualTypeOf<'40:40'>();
    }`,
    `expectTypeOf(trimSuffix('${'a'.repeat(5000)}b', 'b')).toEqualTypeOf<'${'a'.repeat(5000)}'>();`,
  ];
}

/** Source text of the generated type tests, by file name. */
export const generatedCases = () =>
  Object.fromEntries(
    [exact, sound, large, unsure].map((make) => [`${make.name}.ts`, HEADER + make().join('\n')]),
  );
