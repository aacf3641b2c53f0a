import { endsWith, startsWith } from './string.js';

/** The entries that share the code units on the path to here. */
interface Branch {
  /** Whether that path is an entry itself. */
  isEntry: boolean;
  /** By the next unit. An entry with no other beside it is kept whole, which saves most nodes. */
  readonly next: Map<number, Branch | string>;
}

/** Gives the length of the longest entry at one end of a text, or -1, in one walk. */
export type Trie = (text: string) => number;

export function trieOf(entries: readonly string[], atEnd: boolean): Trie {
  const { charCodeAt } = String.prototype; // not `text.charCodeAt`: see string.ts
  const hasAffix = atEnd ? endsWith : startsWith;
  const unitAt = (text: string, length: number, depth: number): number =>
    charCodeAt.call(text, atEnd ? length - 1 - depth : depth);

  function add(branch: Branch, depth: number, entry: string): void {
    for (; depth < entry.length; depth++) {
      const unit = unitAt(entry, entry.length, depth);
      let next = branch.next.get(unit);
      if (next === undefined) return void branch.next.set(unit, entry);
      if (typeof next === 'string') {
        const earlier = next;
        branch.next.set(unit, (next = { isEntry: false, next: new Map() }));
        add(next, depth + 1, earlier);
      }
      branch = next;
    }
    branch.isEntry = true;
  }

  const root: Branch = { isEntry: false, next: new Map() };
  for (const entry of entries) add(root, 0, entry);

  return (text) => {
    const { length } = text;
    let longest = root.isEntry ? 0 : -1;
    for (let branch = root, depth = 0; depth < length; depth++) {
      const next = branch.next.get(unitAt(text, length, depth));
      if (next === undefined) break;
      if (typeof next === 'string') return hasAffix(text, next) ? next.length : longest;
      if (next.isEntry) longest = depth + 1;
      branch = next;
    }
    return longest;
  };
}
