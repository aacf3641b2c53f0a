import { expectTypeOf } from 'expect-type';
import { hasPrefix, stripPrefix, trimPrefix, trimSuffix } from 'str-trim-affix';
import type { Pattern, TrimPrefix } from 'str-trim-affix';
import 'str-trim-affix/register/all';

export function unwrap<Text extends string>(text: Text): string {
  return text.trimPrefix('<').trimSuffix('>').trim();
}

export function both<Text extends string, P extends Pattern>(text: Text, pattern: P): string {
  return hasPrefix(text, pattern) ? trimSuffix(trimPrefix(text, pattern), pattern) : text;
}

export function strip<Text extends string>(text: Text): string | undefined {
  return stripPrefix(text, 'a')?.stripSuffix(['b', 'c']);
}

export function mayMiss<Text extends string>(text: Text): string {
  // @ts-expect-error: a strip can give undefined
  return stripPrefix(text, 'a');
}

export function changes<Text extends string>(text: Text): Text {
  // @ts-expect-error: the result need not be a Text
  return trimPrefix(text, 'a');
}

export function eventName<Text extends string>(text: Text): TrimPrefix<Text, 'on:'> {
  return text.length > 3 ? text.trimPrefix('on:') : trimPrefix(text, 'on:');
}
expectTypeOf(eventName('on:click')).toEqualTypeOf<'click'>();

export const inferred = <Text extends string>(text: Text) => text.trimPrefix('<').trimSuffix('>');
expectTypeOf(inferred('<a>')).toEqualTypeOf<'a'>();

export function genericPattern<P extends 'a' | 'x'>(text: 'ab' | 'xy', pattern: P) {
  // @ts-expect-error: the pattern may be the one that misses
  const hit: 'b' = trimPrefix('ab', pattern);
  if (!hasPrefix(text, pattern)) expectTypeOf(text).toEqualTypeOf<'ab' | 'xy'>();
  return hit;
}

export function constrainedText<Text extends `id-${number}`>(text: Text): `id-${number}` {
  // @ts-expect-error: 'id-12' gives '2'
  return text.trimPrefix('id-1');
}
