import { expectTypeOf } from 'expect-type';
import {
  anyOf,
  ensurePrefix,
  ensureSuffix,
  ignoreCase,
  replacePrefix,
  segments,
  splitPrefix,
  splitSuffix,
  trimSuffix,
} from 'str-trim-affix';
import 'str-trim-affix/register/all';

declare const text: string;
declare const time: '20ms' | '3s' | 'never';
declare const size: `${number}px`;
declare const either: 'a' | 'ab';
declare const units: Map<'s' | 'ms', number>;

expectTypeOf('20ms'.splitSuffix(['s', 'ms'])).toEqualTypeOf<['20', 'ms']>();
expectTypeOf(splitPrefix('x', '')).toEqualTypeOf<['', 'x']>();
expectTypeOf(splitPrefix('x', 'y')).toEqualTypeOf<undefined>();
expectTypeOf(splitSuffix(time, ['s', 'ms'])).toEqualTypeOf<['20', 'ms'] | ['3', 's'] | undefined>();
expectTypeOf(splitPrefix('abc', either)).toEqualTypeOf<['a', 'bc'] | ['ab', 'c']>();
expectTypeOf(splitSuffix(size, 'px')).toEqualTypeOf<[`${number}`, 'px']>();

// The affix has the type of the entries, whatever the text.
expectTypeOf(text.splitSuffix(['s', 'ms'])?.[1]).toEqualTypeOf<'s' | 'ms' | undefined>();
expectTypeOf(splitPrefix(text, either)?.[0]).toEqualTypeOf<'a' | 'ab' | undefined>();
expectTypeOf(splitSuffix(text, anyOf(units.keys()))?.[1]).toEqualTypeOf<'s' | 'ms' | undefined>();
expectTypeOf(splitPrefix('ab', ignoreCase('A'))).toEqualTypeOf<[string, string] | undefined>();
expectTypeOf(text.splitPrefix((char) => char > 'a')).toEqualTypeOf<[string, string] | undefined>();

enum Route {
  Home = '/home',
  Help = '/help',
}
expectTypeOf(splitPrefix('/home/x', [Route.Home, Route.Help])).toEqualTypeOf<[Route.Home, '/x']>();

export function generic<Text extends string>(text: Text): string {
  const parts = splitSuffix(text, ['s', 'ms']);
  // @ts-expect-error: a split can miss
  void parts[0];
  return parts ? parts[0] + parts[1] : text.ensurePrefix('0');
}

export function genericKeys<Key extends string>(keys: readonly Key[], table: Record<Key, string>) {
  const [before, after] = [splitPrefix(text, keys), text.splitSuffix(keys)];
  return [
    replacePrefix(text, keys, (key) => table[key]),
    text.replaceSuffix(keys, (key) => table[key]),
    text.replacePrefix(anyOf(keys), (key) => table[key]),
    before && table[before[0]],
    after && table[after[1]],
  ];
}

const table = { '@': 'src', '@ui': 'src/ui' };
expectTypeOf(text.replacePrefix(['@', '@ui'], (alias) => table[alias])).toEqualTypeOf<string>();
text.replaceSuffix('a', (affix) => (expectTypeOf(affix).toEqualTypeOf<'a'>(), ''));
replacePrefix(text, segments('a'), (affix) => (expectTypeOf(affix).toEqualTypeOf<string>(), ''));
replacePrefix(text, JSON.parse('""'), (affix) => (expectTypeOf(affix).toEqualTypeOf<string>(), ''));
replacePrefix(
  text,
  [JSON.parse('""')],
  (affix) => (expectTypeOf(affix).toEqualTypeOf<string>(), ''),
);
replacePrefix(
  text,
  (char) => char > 'a',
  (affix: string) => affix,
);
// @ts-expect-error: the function returns a string
replacePrefix(text, 'a', () => 1);
// @ts-expect-error: the replacement is required
text.replaceSuffix('a');

expectTypeOf(ensurePrefix(text, '0x')).toEqualTypeOf<`0x${string}`>();
expectTypeOf(text.ensureSuffix(either)).toEqualTypeOf<`${string}a` | `${string}ab`>();
expectTypeOf(ensureSuffix(text, text)).toEqualTypeOf<string>();
expectTypeOf(ensurePrefix(text, JSON.parse('""'))).toEqualTypeOf<string>();
expectTypeOf(ensurePrefix(text, '0x', /0x/i)).toEqualTypeOf<string>();
expectTypeOf(text.ensureSuffix('.yml', ['.yaml'])).toEqualTypeOf<string>();
expectTypeOf(text.ensurePrefix('/', text ? '.' : undefined)).toEqualTypeOf<string>();
expectTypeOf<Parameters<typeof ensureSuffix>>().toEqualTypeOf<[string, string]>();
// @ts-expect-error: present is a pattern
ensureSuffix(text, 'a', 1);
// @ts-expect-error: only a string can be added
ensurePrefix(text, ['a']);

expectTypeOf(anyOf(['a', 'b'])).toEqualTypeOf<readonly ['a', 'b']>();
expectTypeOf(anyOf([text].concat())).toEqualTypeOf<readonly string[]>();
expectTypeOf(anyOf(new Set([text]))).toEqualTypeOf<readonly string[]>();
expectTypeOf(trimSuffix('m.d.ts', anyOf(['.ts', '.d.ts']))).toEqualTypeOf<'m'>();
expectTypeOf(ignoreCase(segments(['a'], '.'))).toEqualTypeOf<RegExp>();
// @ts-expect-error: a bare string is no list
anyOf('ab');
// @ts-expect-error: a Map gives pairs
anyOf(units);
