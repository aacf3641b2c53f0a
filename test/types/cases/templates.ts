import { expectTypeOf } from 'expect-type';
import { stripPrefix, stripSuffix, trimPrefix, trimSuffix } from 'str-trim-affix';
import 'str-trim-affix/register';

declare const user: `user_${number}`;
declare const size: `${number}px`;
expectTypeOf(user.trimPrefix('user_')).toEqualTypeOf<`${number}`>();
expectTypeOf(stripPrefix(user, 'us')).toEqualTypeOf<`er_${number}`>();
expectTypeOf(stripSuffix(size, 'px')).toEqualTypeOf<`${number}`>();

// The pattern reaches into the placeholder, so it may hit or miss.
declare const id: `id-${number}`;
expectTypeOf(trimPrefix(id, 'id-1')).toEqualTypeOf<string>();
expectTypeOf(trimPrefix(id, ['id-', 'id-1'])).toEqualTypeOf<string>();
expectTypeOf(stripSuffix(id, '1')).toEqualTypeOf<string | undefined>();
expectTypeOf(trimSuffix(size, '0px')).toEqualTypeOf<string>();

// A template as the pattern stands for many strings.
expectTypeOf(trimPrefix('id-12', id)).toEqualTypeOf<string>();
expectTypeOf(stripPrefix(id, id)).toEqualTypeOf<string | undefined>();
