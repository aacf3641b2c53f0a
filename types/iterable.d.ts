// A register import brings the main entry's declarations along, and must compile on the ES5 library,
// which has no `Iterable`.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- an error with that library only
// @ts-ignore
export type IterableOf<Item> = Iterable<Item>;
