import { expectTypeOf } from 'expect-type';
import { hasPrefix, hasSuffix } from 'str-trim-affix';

declare const names: ('on:click' | 'on:key' | 'load')[];

expectTypeOf(names.filter((name) => hasPrefix(name, 'on:'))).toEqualTypeOf<
  ('on:click' | 'on:key')[]
>();
expectTypeOf(names.some((name) => hasSuffix(name, 'key'))).toBeBoolean();
if (names.every((name) => hasSuffix(name, 'key'))) expectTypeOf(names).toExtend<'on:key'[]>();
