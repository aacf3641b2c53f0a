import { expectTypeOf } from 'expect-type';
import { ignoreCase, stripPrefix, stripSuffix, trimPrefix, trimSuffix } from 'str-trim-affix';
import type { Pattern } from 'str-trim-affix';
import 'str-trim-affix/register/all';

type Unsure = string | undefined;

declare const text: string;
declare const pattern: Pattern;
expectTypeOf(text.trimPrefix('a')).toEqualTypeOf<string>();
expectTypeOf(text.stripSuffix(['a', 'b'])).toEqualTypeOf<Unsure>();
expectTypeOf(trimSuffix(text, '')).toEqualTypeOf<string>();
expectTypeOf(trimPrefix('ab', text)).toEqualTypeOf<string>();
expectTypeOf(stripPrefix('ab', pattern)).toEqualTypeOf<Unsure>();
expectTypeOf(stripPrefix('ab', ignoreCase('A'))).toEqualTypeOf<Unsure>();
expectTypeOf('ab'.trimSuffix(/b/)).toEqualTypeOf<string>();
expectTypeOf('ab'.trimSuffix((char) => char.length > 1)).toEqualTypeOf<string>();
expectTypeOf(new String('ab').trimPrefix('a')).toEqualTypeOf<string>();

declare const upper: Uppercase<string>;
expectTypeOf(stripPrefix(upper, 'A')).toEqualTypeOf<Unsure>();

// What is left of a branded string has not been checked.
declare const email: string & { readonly brand: 'email' };
declare const brandedLiteral: 'ab' & { readonly brand: 'pair' };
expectTypeOf(email.trimSuffix('.com')).toEqualTypeOf<string>();
expectTypeOf(trimPrefix(email, '')).toEqualTypeOf<string>();
expectTypeOf(stripSuffix(email, ['a'])).toEqualTypeOf<Unsure>();
expectTypeOf(trimPrefix(brandedLiteral, 'a')).toEqualTypeOf<string>();
expectTypeOf(trimPrefix('ab', email)).toEqualTypeOf<string>();

const anything = JSON.parse('""');
expectTypeOf(trimPrefix(anything, 'a')).toEqualTypeOf<string>();
expectTypeOf(stripSuffix(anything, ['a'])).toEqualTypeOf<Unsure>();
expectTypeOf(trimPrefix('ab', anything)).toEqualTypeOf<string>();
expectTypeOf(stripPrefix('ab', [anything])).toEqualTypeOf<Unsure>();
expectTypeOf(stripSuffix(anything, anything)).toEqualTypeOf<Unsure>();

expectTypeOf(text.stripCircumfix('<', />/)).toEqualTypeOf<Unsure>();
expectTypeOf(text.trimMatches('#').trimStartMatches(/a/).trimEndMatches(['b'])).toBeString();
expectTypeOf(text.hasPrefix('a') && text.hasSuffix(/b/)).toBeBoolean();

// @ts-expect-error: the text is a string
trimPrefix(1, 'a');
// @ts-expect-error: the pattern is required
text.trimSuffix();
