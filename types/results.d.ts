/**
 * What to look for at one end of a text: that exact string, the longest matching entry of an array,
 * one code point that a function accepts, or a match of a RegExp.
 */
export type Pattern = string | readonly string[] | ((char: string) => boolean) | RegExp;

/** What `trimPrefix` returns: exact for literals, and `string` where the compiler cannot know. */
export type TrimPrefix<Text extends string, P extends Pattern> = Text extends unknown
  ? Remove<Text, P, 'start', Text, string>
  : never;

/** What `trimSuffix` returns: exact for literals, and `string` where the compiler cannot know. */
export type TrimSuffix<Text extends string, P extends Pattern> = Text extends unknown
  ? Remove<Text, P, 'end', Text, string>
  : never;

/** What `stripPrefix` returns: as {@link TrimPrefix}, with `undefined` for a miss. */
export type StripPrefix<Text extends string, P extends Pattern> = Text extends unknown
  ? Remove<Text, P, 'start', undefined, string | undefined>
  : never;

/** What `stripSuffix` returns: as {@link TrimSuffix}, with `undefined` for a miss. */
export type StripSuffix<Text extends string, P extends Pattern> = Text extends unknown
  ? Remove<Text, P, 'end', undefined, string | undefined>
  : never;

/** The texts that a known pattern hits. */
export type Matching<P, At extends End> = Having<Entries<P>, At>;

/** Accepts any value if the pattern is known, and none otherwise. */
export type IfKnown<P> = IsKnown<P> extends true ? unknown : never;

type Entries<P> = (P extends readonly string[] ? P[number] : P) & string;

// Whether the type fixes the pattern's value: one literal, or one tuple of such.
type IsKnown<P> = [P] extends [readonly unknown[]]
  ? IsKnownList<P>
  : IsLiteral<P> | IsSingle<P> | MatchesByUnit<P> extends true
    ? true
    : false;

// Past 256 entries a list is unknown, which keeps large unions within the compiler's limits.
type IsKnownList<List extends readonly unknown[]> = number extends List['length']
  ? false
  : '256' extends keyof List
    ? false
    :
          | IsSingle<List>
          | IsSingle<List['length']>
          | { [I in keyof List]: IsKnown<List[I]> }[number] extends true
      ? true
      : false;

// Only a literal key makes a required property; `string`, templates, brands and `any` do not.
type IsLiteral<S> = [S] extends [string]
  ? Record<never, never> extends Record<S, 0>
    ? false
    : true
  : false;

type IsSingle<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? true : false) : never;

// TypeScript 7 does not match half of a surrogate pair, although the run time does.
type MatchesByUnit<S> = S extends string
  ? [`${S}\udc00`, `\ud800${S}`] extends [`${S}${string}`, `${string}${S}`]
    ? true
    : false
  : false;

type End = 'start' | 'end';

// A union-typed pattern is one of its members, so each gives its own result.
// A text of type `any` would fit every template, so it is turned away with `string`.
type Remove<Text, P, At extends End, Miss, Unsure> = P extends unknown
  ? (string extends Text ? false : IsKnown<P>) extends false
    ? Unsure
    : IsLiteral<Text> extends true
      ? [Hits<Text, Entries<P>, At>] extends [never]
        ? Miss
        : Rest<Text, Longest<Hits<Text, Entries<P>, At>, At>, At, never>
      : P extends string
        ? Rest<Text, P, At, Unsure>
        : Unsure
  : never;

type Rest<Text, Affix extends string, At extends End, Otherwise> = [At, Text] extends [
  'start',
  `${Affix}${infer After}`,
]
  ? After
  : [At, Text] extends ['end', `${infer Before}${Affix}`]
    ? Before
    : Otherwise;

type Having<Affix extends string, At extends End> = At extends 'start'
  ? `${Affix}${string}`
  : `${string}${Affix}`;

type Hits<Text, Entry extends string, At extends End> = Entry extends unknown
  ? Text extends Having<Entry, At>
    ? Entry
    : never
  : never;

// All hits share an end, so the longest is the one that has each of them as an affix.
type Longest<Hit extends string, At extends End, All extends string = Hit> = Hit extends unknown
  ? [All] extends [Hits<Hit, All, At>]
    ? Hit
    : never
  : never;

export {};
