import './register.js';
import type { Ensured, Replacement, Split } from './parts.js';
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

    /**
     * Cuts the text after one match of `pattern` at the start: `[prefix, rest]`, or `undefined` on
     * a miss.
     *
     * @example
     * 'https://a'.splitPrefix(['http://', 'https://']); // => ['https://', 'a']
     */
    splitPrefix<Text extends string, const P extends Pattern>(
      this: Text | String,
      pattern: P,
    ): Split<Text, P>['prefix'];

    /**
     * Cuts the text before one match of `pattern` at the end: `[rest, suffix]`, or `undefined` on
     * a miss.
     *
     * @example
     * '20ms'.splitSuffix(['s', 'ms']); // => ['20', 'ms']
     */
    splitSuffix<Text extends string, const P extends Pattern>(
      this: Text | String,
      pattern: P,
    ): Split<Text, P>['suffix'];

    /**
     * Replaces one match of `pattern` at the start, or returns the text unchanged.
     * The replacement is a function of the match, or plain text: unlike in `replace`, `$&` means
     * nothing.
     *
     * @example
     * '~/notes'.replacePrefix('~', '/home/me'); // => '/home/me/notes'
     */
    replacePrefix<const P extends Pattern>(pattern: P, replacement: Replacement<P>): string;

    /**
     * Replaces one match of `pattern` at the end, or returns the text unchanged.
     * The replacement is a function of the match, or plain text: unlike in `replace`, `$&` means
     * nothing.
     *
     * @example
     * 'app.tsx'.replaceSuffix(['.ts', '.tsx'], '.js'); // => 'app.js'
     */
    replaceSuffix<const P extends Pattern>(pattern: P, replacement: Replacement<P>): string;

    // src/functions/ensure.ts says why each of the next two has four overloads.

    /**
     * Adds `affix` at the start, unless it is there already. If another prefix will do as well,
     * such as another scheme, give that as a second argument, `present`.
     *
     * @example
     * 'ff'.ensurePrefix('0x'); // => '0xff'
     * 'http://a.test'.ensurePrefix('https://'); // => 'https://http://a.test'
     * 'http://a.test'.ensurePrefix('https://', /https?:\/\//i); // => 'http://a.test'
     */
    ensurePrefix<Affix extends string>(affix: Affix): Ensured<Affix>['prefix'];
    /** Adds `affix` at the start, unless it is there already. */
    ensurePrefix<Affix extends string>(affix: Affix): Ensured<Affix>['prefix' | 'suffix'];
    /**
     * Adds `affix` at the start, unless it is there already or the pattern `present` matches there.
     *
     * @example
     * 'a.test'.ensurePrefix('https://', /https?:\/\//i); // => 'https://a.test'
     * 'http://a.test'.ensurePrefix('https://', /https?:\/\//i); // => 'http://a.test'
     */
    ensurePrefix<Affix extends string>(affix: Affix, present?: Pattern): string;
    /** Adds `affix` at the start, unless it is there already. */
    ensurePrefix<Affix extends string>(affix: Affix): Ensured<Affix>['prefix'];

    /**
     * Adds `affix` at the end, unless it is there already. If another suffix will do as well, give
     * that as a second argument, `present`.
     *
     * @example
     * 'docs'.ensureSuffix('/'); // => 'docs/'
     * 'docs/'.ensureSuffix('/'); // => 'docs/'
     * 'a.yaml'.ensureSuffix('.yml', '.yaml'); // => 'a.yaml'
     */
    ensureSuffix<Affix extends string>(affix: Affix): Ensured<Affix>['suffix'];
    /** Adds `affix` at the end, unless it is there already. */
    ensureSuffix<Affix extends string>(affix: Affix): Ensured<Affix>['prefix' | 'suffix'];
    /**
     * Adds `affix` at the end, unless it is there already or the pattern `present` matches there.
     *
     * @example
     * 'a'.ensureSuffix('.yml', '.yaml'); // => 'a.yml'
     * 'a.yaml'.ensureSuffix('.yml', '.yaml'); // => 'a.yaml'
     */
    ensureSuffix<Affix extends string>(affix: Affix, present?: Pattern): string;
    /** Adds `affix` at the end, unless it is there already. */
    ensureSuffix<Affix extends string>(affix: Affix): Ensured<Affix>['suffix'];
  }
}
