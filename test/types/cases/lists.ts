import { expectTypeOf } from 'expect-type';
import { stripPrefix, stripSuffix, trimPrefix, trimSuffix } from 'str-trim-affix';
import 'str-trim-affix/register';

expectTypeOf('m.d.ts'.trimSuffix(['.ts', '.d.ts'])).toEqualTypeOf<'m'>();
expectTypeOf(trimSuffix('m.d.ts', ['.d.ts', '.ts', '.ts'])).toEqualTypeOf<'m'>();
expectTypeOf(stripSuffix('m.js', ['.ts', ''])).toEqualTypeOf<'m.js'>();
expectTypeOf(stripPrefix('a', [])).toEqualTypeOf<undefined>();

declare const mutable: ['a', 'ab'];
declare const eitherList: ['a'] | ['ab', 'a'];
expectTypeOf(trimPrefix('abc', mutable)).toEqualTypeOf<'c'>();
expectTypeOf(trimPrefix('abc', eitherList)).toEqualTypeOf<'bc' | 'c'>();

// The type of each of these leaves open which entries are there.
declare const open: {
  strings: string[];
  mayBeEmpty: 'a'[];
  unionEntry: ['a' | 'ab'];
  wideEntry: ['a', string];
  templateEntry: ['a', `a${string}`];
  rest: ['a', ...'ab'[]];
};
type Unsure = string | undefined;
expectTypeOf(stripPrefix('abc', open.strings)).toEqualTypeOf<Unsure>();
expectTypeOf(stripPrefix('abc', open.mayBeEmpty)).toEqualTypeOf<Unsure>();
expectTypeOf(stripPrefix('abc', open.unionEntry)).toEqualTypeOf<Unsure>();
expectTypeOf(stripPrefix('abc', open.wideEntry)).toEqualTypeOf<Unsure>();
expectTypeOf(stripPrefix('abc', open.templateEntry)).toEqualTypeOf<Unsure>();
expectTypeOf(stripPrefix('abc', open.rest)).toEqualTypeOf<Unsure>();
expectTypeOf(stripPrefix('abc', ['a', ...open.strings])).toEqualTypeOf<Unsure>();

// @ts-expect-error: entries are strings
trimPrefix('abc', [/a/]);
