// The types that ensure keeps when it is used as a value. ../values.test.ts covers every function.
import { expectTypeOf } from 'expect-type';
import * as api from 'str-trim-affix';
import { ensurePrefix, ensureSuffix, trimSuffix, type Pattern } from 'str-trim-affix';
import 'str-trim-affix/register/all';

declare const text: string;
declare const name: 'ensurePrefix' | 'ensureSuffix';
declare function memo<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
): (...args: Args) => Result;

expectTypeOf(api[name](text, '/')).toEqualTypeOf<`/${string}` | `${string}/`>();
expectTypeOf(text[name]('/')).toEqualTypeOf<`/${string}` | `${string}/`>();
expectTypeOf(api[name](text, '/', /\./)).toEqualTypeOf<string>();
expectTypeOf(text[name]('/', undefined)).toEqualTypeOf<string>();

expectTypeOf<ReturnType<typeof ensurePrefix<'0x'>>>().toEqualTypeOf<`0x${string}`>();
expectTypeOf<ReturnType<typeof text.ensureSuffix<'/'>>>().toEqualTypeOf<`${string}/`>();
expectTypeOf(memo(ensurePrefix<'0x'>)(text, '0x')).toEqualTypeOf<`0x${string}`>();
expectTypeOf(memo(ensurePrefix)(text, '0x')).toEqualTypeOf<string>();

const throughArrow = memo(<A extends string>(text: string, affix: A) => ensurePrefix(text, affix));
expectTypeOf(throughArrow(text, '0x')).toEqualTypeOf<`0x${string}`>();

export const withPresent: (text: string, affix: string, present: Pattern) => string = ensurePrefix;
export const wrappers: (typeof ensurePrefix)[] = [
  (text: string, affix: string, present?: Pattern) => ensurePrefix(text, affix, present),
  (...args: Parameters<typeof ensurePrefix>) => ensurePrefix(...args),
  (...[text, affix]) => ensurePrefix(text, affix),
];

const edits: Record<string, (text: string, affix: string) => string> = {
  ensurePrefix,
  ensureSuffix,
  trimSuffix,
};
expectTypeOf(edits[text](text, '/')).toEqualTypeOf<string>();

// @ts-expect-error: only the run time overlooks an index
text.ensurePrefix('/', 1);
