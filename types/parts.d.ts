import type { Pattern, StripPrefix, StripSuffix } from './results.js';

// Users cannot import these. Each is reached through an interface, so that no exported alias names
// it: a library's declarations then spell the type out, rather than fail to import it.

export interface Split<Text extends string, P extends Pattern> {
  prefix: SplitStart<Text, P>;
  suffix: SplitEnd<Text, P>;
}

export interface Ensured<Affix extends string> {
  prefix: WithAffix<Affix, 'start'>;
  suffix: WithAffix<Affix, 'end'>;
}

/** What takes the place of a match: a text, or a function of the matched text. */
export type Replacement<P> = string | ((affix: Matched<P>) => string);

// The text that a pattern matches: one of its entries, or any string.
type Matched<P> = P extends readonly (infer Entry extends string)[]
  ? NotAny<Entry>
  : P extends infer Entry extends string
    ? NotAny<Entry>
    : string;

// `Extract` gives `string` here. Unlike a bare `string`, it lets the compiler see that an entry of a
// generic `readonly K[]` is a `K`.
type NotAny<Entry> = string extends Entry ? Extract<string, Entry> : Entry;

// The spread makes equal tuples one type, where a union would list each.
type SplitStart<Text extends string, P extends Pattern> = Text extends unknown
  ? P extends unknown
    ? StripPrefix<Text, P> extends infer Rest
      ? Rest extends string
        ? [...[prefix: Completing<Text, '', Matched<P>, Rest>, rest: Rest]]
        : undefined
      : never
    : never
  : never;

type SplitEnd<Text extends string, P extends Pattern> = Text extends unknown
  ? P extends unknown
    ? StripSuffix<Text, P> extends infer Rest
      ? Rest extends string
        ? [...[rest: Rest, suffix: Completing<Text, Rest, Matched<P>, ''>]]
        : undefined
      : never
    : never
  : never;

// The entry that makes the text whole again; every entry, unless the rest is a literal.
type Completing<
  Text extends string,
  Before extends string,
  Entry extends string,
  After extends string,
> =
  IsExact<`${Before}${After}`> extends false
    ? Entry
    : Entry extends unknown
      ? `${Before}${Entry}${After}` extends `${Text}`
        ? Entry
        : never
      : never;

// Whether the result types are exact for it, which they are for most literals and for nothing else.
type IsExact<S extends string> = StripPrefix<S, S> extends '' ? true : false;

type WithAffix<Affix extends string, At> = Affix extends unknown
  ? IsExact<Affix> extends true
    ? At extends 'end'
      ? `${string}${Affix}`
      : `${Affix}${string}`
    : string
  : never;

export {};
