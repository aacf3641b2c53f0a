import type { IterableOf } from '../../types/iterable.js';
import { checkCollection, checkedEntry } from './collection.js';
import { INDEX, type IndexedList } from './indexed-list.js';
import { trieOf, type Trie } from './trie.js';

/**
 * A frozen copy of a long list, which matches as the list does but through an index.
 * Make it once: the time of a match then does not grow with the number of entries.
 *
 * @example
 * const codes = anyOf(['+1', '+1242', '+44']);
 * splitPrefix('+12425550100', codes); // => ['+1242', '5550100']
 */
export function anyOf<const Entries extends readonly string[]>(
  entries: Entries,
): readonly [...Entries];
/**
 * A frozen list of the strings of a Set, a Map's keys or another iterable, matched through an index.
 * Make it once: the time of a match then does not grow with the number of entries.
 *
 * @example
 * const units = anyOf(new Set(['s', 'ms']));
 * splitSuffix('20ms', units); // => ['20', 'ms']
 */
export function anyOf<Entry extends string>(entries: IterableOf<Entry> & object): readonly Entry[];
export function anyOf(entries: Iterable<string>): readonly string[] {
  checkCollection(entries, 'the entries of anyOf');
  const list = Array.from(entries, (entry) => checkedEntry(entry, 'anyOf'));

  // Most lists are used at one end only, so each trie waits for its first text.
  let prefixes: Trie | undefined, suffixes: Trie | undefined;
  const emptyLength = list.includes('') ? 0 : -1;
  const index: IndexedList[typeof INDEX] = (text, atEnd) => {
    if (text === '') return emptyLength;
    return (atEnd ? (suffixes ??= trieOf(list, true)) : (prefixes ??= trieOf(list, false)))(text);
  };
  return Object.freeze(Object.defineProperty(list, INDEX, { value: index }));
}
