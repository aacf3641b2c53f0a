import { expectTypeOf } from 'expect-type';
import { stripPrefix, stripSuffix, trimPrefix, trimSuffix } from 'str-trim-affix';
import type { StripPrefix, StripSuffix, TrimPrefix, TrimSuffix } from 'str-trim-affix';
import 'str-trim-affix/register/all';

expectTypeOf('on:click'.trimPrefix('on:')).toEqualTypeOf<'click'>();
expectTypeOf(trimPrefix('foofoo', 'foo')).toEqualTypeOf<'foo'>();
expectTypeOf(trimSuffix('a.b.b', '.b')).toEqualTypeOf<'a.b'>();
expectTypeOf(trimSuffix('a', '')).toEqualTypeOf<'a'>();
expectTypeOf(stripPrefix('a', 'b')).toEqualTypeOf<undefined>();
expectTypeOf(stripSuffix('a', 'a')).toEqualTypeOf<''>();
expectTypeOf<TrimPrefix<'valueOf', 'value'>>().toEqualTypeOf<'Of'>();
expectTypeOf<StripPrefix<'a', 'toString'>>().toEqualTypeOf<undefined>();
expectTypeOf<TrimSuffix<'constructor', 'x'>>().toEqualTypeOf<'constructor'>();
expectTypeOf<StripSuffix<'ok🐙', '🐙'>>().toEqualTypeOf<'ok'>();

declare const event: 'on:click' | 'on:key' | 'load';
expectTypeOf(event.trimPrefix('on:')).toEqualTypeOf<'click' | 'key' | 'load'>();
expectTypeOf(event.stripPrefix('on:')).toEqualTypeOf<'click' | 'key' | undefined>();
expectTypeOf(event.stripPrefix('on:')?.trimSuffix('y')).toEqualTypeOf<'click' | 'ke' | undefined>();

// A union-typed pattern is one of its members.
declare const either: 'a' | 'ab' | 'x';
expectTypeOf(trimPrefix('abc', either)).toEqualTypeOf<'bc' | 'c' | 'abc'>();
expectTypeOf('abc'.stripPrefix(either)).toEqualTypeOf<'bc' | 'c' | undefined>();

enum Route {
  Home = '/home',
}
expectTypeOf(trimPrefix(Route.Home, '/')).toEqualTypeOf<'home'>();
expectTypeOf(trimPrefix('/home/x', Route.Home)).toEqualTypeOf<'/x'>();

// Patterns count code units, so half a surrogate pair can hit.
expectTypeOf<'\udc19'>().toExtend<TrimPrefix<'🐙', '\ud83d'>>();
expectTypeOf<'\ud83d'>().toExtend<TrimSuffix<'🐙', '\udc19'>>();
expectTypeOf<'\udc19'>().toExtend<TrimPrefix<'🐙', ['a', '\ud83d']>>();
