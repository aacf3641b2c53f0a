/**
 * The hidden property through which a list from `anyOf` matches itself. Every entry point, format
 * and version has its own copy of this code, so the name and the signature must never change.
 */
export const INDEX = 'str-trim-affix';

export type IndexedList = readonly string[] & {
  readonly [INDEX]: (text: string, atEnd: boolean) => number;
};
