import type { Pattern, TrimPrefix, TrimSuffix } from './results.js';

declare global {
  interface String {
    /**
     * Removes one match of `pattern` from the start, or returns the string unchanged.
     * Unlike `trimStart`, it removes a whole prefix, once.
     *
     * @example
     * 'tag:gate'.trimPrefix('tag:'); // => 'gate'
     * 'gate'.trimPrefix('tag:'); // => 'gate'
     */
    trimPrefix<Text extends string, const P extends Pattern>(
      this: Text | String,
      pattern: P,
    ): TrimPrefix<Text, P>;

    /**
     * Removes one match of `pattern` from the end, or returns the string unchanged.
     * Unlike `trimEnd`, it removes a whole suffix, once.
     *
     * @example
     * 'index.d.ts'.trimSuffix(['.ts', '.d.ts']); // => 'index'
     * '2rem'.trimSuffix(/px|em|rem/); // => '2'
     */
    trimSuffix<Text extends string, const P extends Pattern>(
      this: Text | String,
      pattern: P,
    ): TrimSuffix<Text, P>;
  }
}
