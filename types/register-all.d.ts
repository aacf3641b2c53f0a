import './register.js';
import type { Pattern, StripPrefix, StripSuffix } from './results.js';

declare global {
  interface String {
    /**
     * Removes one match of `pattern` from the start, or returns `undefined` on a miss.
     * A hit can leave `''`, so compare the result with `undefined`.
     *
     * @example
     * '--force'.stripPrefix('--'); // => 'force'
     * 'force'.stripPrefix('--'); // => undefined
     */
    stripPrefix<Text extends string, const P extends Pattern>(
      this: Text | String,
      pattern: P,
    ): StripPrefix<Text, P>;

    /**
     * Removes one match of `pattern` from the end, or returns `undefined` on a miss.
     * A hit can leave `''`, so compare the result with `undefined`.
     *
     * @example
     * 'data.json'.stripSuffix('.json'); // => 'data'
     * 'data.yaml'.stripSuffix('.json'); // => undefined
     */
    stripSuffix<Text extends string, const P extends Pattern>(
      this: Text | String,
      pattern: P,
    ): StripSuffix<Text, P>;

    /**
     * Strips `prefix`, then `suffix` from what is left. Returns `undefined` unless both hit.
     *
     * @example
     * '"hi"'.stripCircumfix('"', '"'); // => 'hi'
     */
    stripCircumfix(prefix: Pattern, suffix: Pattern): string | undefined;

    /**
     * Removes `pattern` from the start again and again, until it misses or matches nothing.
     *
     * @example
     * '../../lib'.trimStartMatches('../'); // => 'lib'
     */
    trimStartMatches(pattern: Pattern): string;

    /**
     * Removes `pattern` from the end again and again, until it misses or matches nothing.
     *
     * @example
     * '/docs///'.trimEndMatches('/'); // => '/docs'
     */
    trimEndMatches(pattern: Pattern): string;

    /**
     * Removes every repeat of `pattern` from the start, then from the end.
     *
     * @example
     * '##hi##'.trimMatches('#'); // => 'hi'
     */
    trimMatches(pattern: Pattern): string;

    /**
     * Whether `stripPrefix` would hit. Unlike `startsWith`, it takes any pattern.
     *
     * @example
     * 'v2.1'.hasPrefix(/v\d/); // => true
     */
    hasPrefix(pattern: Pattern): boolean;

    /**
     * Whether `stripSuffix` would hit. Unlike `endsWith`, it takes any pattern.
     *
     * @example
     * 'app.tsx'.hasSuffix(['.ts', '.tsx']); // => true
     */
    hasSuffix(pattern: Pattern): boolean;
  }
}
