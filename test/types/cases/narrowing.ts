import { expectTypeOf } from 'expect-type';
import { hasPrefix, hasSuffix, trimPrefix } from 'str-trim-affix';

type Name = 'on:click' | 'on:key' | 'load';

export function unions(name: Name) {
  if (hasPrefix(name, 'on:')) expectTypeOf(name).toEqualTypeOf<'on:click' | 'on:key'>();
  else expectTypeOf(name).toEqualTypeOf<'load'>();

  if (hasSuffix(name, ['key', 'ad'])) expectTypeOf(name).toEqualTypeOf<'on:key' | 'load'>();
  else expectTypeOf(name).toEqualTypeOf<'on:click'>();
}

export function plainStrings(text: string) {
  if (hasPrefix(text, 'a')) expectTypeOf(text).toEqualTypeOf<`a${string}`>();
  else expectTypeOf(text).toEqualTypeOf<string>();

  if (hasPrefix(text, 'a')) expectTypeOf(trimPrefix(text, 'a')).toEqualTypeOf<string>();
}

// 'id-12' takes the first branch and 'id-2' the second, so the template must stay in both.
export function overlapping(id: `id-${number}` | 'id-1x' | 'other') {
  if (hasPrefix(id, 'id-1')) expectTypeOf<'id-12' | 'id-1x'>().toExtend<typeof id>();
  else expectTypeOf(id).toEqualTypeOf<`id-${number}` | 'other'>();
}

export function brands(email: string & { brand: 'email' }) {
  if (hasSuffix(email, '.com')) expectTypeOf(email.brand).toEqualTypeOf<'email'>();
  else expectTypeOf(email).toEqualTypeOf<string & { brand: 'email' }>();
}

export function unknownPatterns(
  name: Name,
  either: 'on:' | 'lo',
  text: string,
  list: 'on:'[],
  lists: ['on:'] | ['lo'],
) {
  if (!hasPrefix(name, either)) expectTypeOf(name).toEqualTypeOf<Name>();
  if (!hasPrefix(name, [either])) expectTypeOf(name).toEqualTypeOf<Name>();
  if (!hasPrefix(name, lists)) expectTypeOf(name).toEqualTypeOf<Name>();
  if (!hasPrefix(name, text)) expectTypeOf(name).toEqualTypeOf<Name>();
  if (!hasPrefix(name, list)) expectTypeOf(name).toEqualTypeOf<Name>();
  if (!hasSuffix(name, /d/)) expectTypeOf(name).toEqualTypeOf<Name>();
  if (!hasSuffix(name, (char) => char > 'd')) expectTypeOf(name).toEqualTypeOf<Name>();
  if (!hasSuffix(name, JSON.parse('""'))) expectTypeOf(name).toEqualTypeOf<Name>();
}

export function anyText(json: string) {
  const parsed = JSON.parse(json);
  if (!hasPrefix(parsed, 'a')) expectTypeOf(parsed).toBeAny();
}

export function genericText<Text extends string>(text: Text): (Text & `a${string}`) | undefined {
  return hasPrefix(text, 'a') ? text : undefined;
}

export function optionalEntry(name: Name, list: ['on:'] | []) {
  if (!hasPrefix(name, list)) expectTypeOf(name).toEqualTypeOf<Name>();
}
