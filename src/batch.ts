import { refusal } from './errors/refusal.js';
import { stripPrefix, stripSuffix } from './functions/strip.js';
import { ownPattern, readAffixes, type Affixes } from './patterns/affixes.js';
import { checkCollection } from './patterns/collection.js';

export type { Affixes };

/** A value or an error. Test `ok` to tell which. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

/** An item that lacks an affix: its position, the item itself, and what it lacks. */
export type Miss = { index: number; input: string; missing: ('prefix' | 'suffix')[] };

/**
 * Strips the affixes from each item, lazily: an item is read only when its result is asked for.
 *
 * @example
 * const [first] = stripEach(['usr_1', 'usr_2'], { prefix: 'usr_' });
 * first; // => { ok: true, value: '1' }
 */
export function stripEach(
  items: Iterable<string>,
  affixes: Affixes,
): Generator<Result<string, Miss>, void, undefined> {
  checkCollection(items, 'the items');
  return resultsOf(items, readAffixes(affixes, ownPattern));
}

/**
 * Strips the affixes from all items, or stops at the first miss and closes the source.
 *
 * @example
 * stripAll(['usr_1', 'usr_2'], { prefix: 'usr_' }); // => { ok: true, value: ['1', '2'] }
 */
export function stripAll(items: Iterable<string>, affixes: Affixes): Result<string[], Miss> {
  const value: string[] = [];
  for (const result of stripEach(items, affixes)) {
    if (!result.ok) return result;
    value.push(result.value);
  }
  return { ok: true, value };
}

/**
 * Strips the affixes from all items, or reports every miss, in order.
 *
 * @example
 * const result = validateAll(['a.json', 'b.yml', 'c'], { suffix: '.json' });
 * result.ok ? [] : result.error.map((miss) => miss.index); // => [1, 2]
 */
export function validateAll(items: Iterable<string>, affixes: Affixes): Result<string[], Miss[]> {
  const value: string[] = [];
  const error: Miss[] = [];
  for (const result of stripEach(items, affixes)) {
    if (result.ok) value.push(result.value);
    else error.push(result.error);
  }
  return error.length > 0 ? { ok: false, error } : { ok: true, value };
}

// Apart from stripEach, because a generator would put off its checks until the first read.
function* resultsOf(
  items: Iterable<string>,
  { prefix = '', suffix = '' }: Affixes,
): Generator<Result<string, Miss>, void, undefined> {
  let index = 0;
  for (const input of items) {
    if (typeof input !== 'string') throw refusal(`item ${index} to be a string`, input);
    const rest = stripPrefix(input, prefix);
    const value = stripSuffix(rest ?? input, suffix);
    if (rest !== undefined && value !== undefined) {
      yield { ok: true, value };
    } else {
      const missing: Miss['missing'] = rest === undefined ? ['prefix'] : [];
      if (value === undefined) missing.push('suffix');
      yield { ok: false, error: { index, input, missing } };
    }
    index++;
  }
}
