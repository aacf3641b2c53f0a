// Reads a RegExp's source once, from left to right. The engine has accepted it, so nothing is
// validated. For example, `/(a|[bc]){1,3}?\1/` is:
//
//   (      a     |   [bc]  )      {1,3}?                  \1
//   Group  Atom  Or  Atom  Close  LazyQuantifier, max 3   Backreference

export const enum Kind {
  /** One character or class, or `$`, `\b` or `\B`. An escape such as `\x41` comes as several. */
  Atom,
  /** Under the v flag, a class or property that can match a string of up to `max` characters. */
  Strings,
  /** Repeats what comes before it up to `max` times. */
  Quantifier,
  LazyQuantifier,
  Backreference,
  /** A legacy escape that one more group would make a backreference, as `\2` in `/(a)\2/`. */
  NextGroupNumber,
  Caret,
  Or,
  /** This and the next two open what a `Close` ends. */
  Group,
  ModifierGroup,
  Lookaround,
  Close,
}

export interface Token {
  readonly kind: Kind;
  readonly max?: number;
}

// In the order that they are tried.
const OPERATORS: [RegExp, Token][] = [
  [/\(\?<?[=!]/y, { kind: Kind.Lookaround }],
  [/\(\?[-ims]+:/y, { kind: Kind.ModifierGroup }],
  [/\((\?:|\?<.*?>)?/y, { kind: Kind.Group }],
  [/\)/y, { kind: Kind.Close }],
  [/\|/y, { kind: Kind.Or }],
  [/\^/y, { kind: Kind.Caret }],
];

const UNICODE_CHARACTER = /\\[upP]{.*?}|\\?[^]/y;
// Here `\u{3}` is three times `u`, and a `\c` with no letter after it is a backslash and a `c`.
const LEGACY_CHARACTER = /\\(?=c(?![A-Za-z]))|\\?[^]/y;

const LONGEST_EMOJI = 32;

export function tokensOf(source: string, flags: string): Token[] {
  let index = 0;
  let emptyMatch: RegExpExecArray | undefined;

  /** Moves past `syntax`, a sticky RegExp, if it comes next. */
  const eat = (syntax: RegExp): RegExpExecArray | null => {
    syntax.lastIndex = index;
    const match = syntax.exec(source);
    if (match) index = syntax.lastIndex;
    return match;
  };

  const readOperator = (): Token | undefined => OPERATORS.find(([syntax]) => eat(syntax))?.[1];

  // In legacy syntax, any other brace is text, as in `{,2}`.
  const readQuantifier = (): Token | undefined => {
    const exact = eat(/{(\d+)}\??/y); // leaves no choice, and so is never lazy
    if (exact) return { kind: Kind.Quantifier, max: +exact[1] };
    const range = eat(/[*+?]|{\d+,(\d*)}/y);
    if (!range) return undefined;
    const max = range[0] === '?' ? 1 : +(range[1] || Infinity);
    return { kind: eat(/\?/y) ? Kind.LazyQuantifier : Kind.Quantifier, max };
  };

  // In legacy syntax, `\177` and `\8` are characters unless there are that many groups, and `\k` is
  // one unless a group has a name.
  const readBackreference = (): Token | undefined => {
    const start = index;
    const reference = eat(/\\([1-9]\d*|k<.*?>)/y);
    if (!reference) return undefined;
    // The empty alternative matches at once, and the result lists the groups.
    emptyMatch ??= new RegExp(`|${source}`, flags).exec('')!;
    const { length: nextGroup, groups: names } = emptyMatch;
    const number = +reference[1];
    if (number ? number < nextGroup : names) return { kind: Kind.Backreference };
    // Only its first character is escaped: a quantifier after `\18` repeats the `8` alone.
    index = start + 2;
    return { kind: number === nextGroup ? Kind.NextGroupNumber : Kind.Atom };
  };

  const readAtom = (): Token => {
    const start = index;
    let openClasses = 0;
    do {
      const [text] = eat(/[uv]/.test(flags) ? UNICODE_CHARACTER : LEGACY_CHARACTER)!;
      if (text === '[' && (openClasses === 0 || /v/.test(flags))) openClasses++;
      if (text === ']') openClasses--;
    } while (openClasses > 0 && index < source.length);
    return /v/.test(flags) && /\\q|\\p{(RGI|Basic|Emoji_K)/.test(source.slice(start, index))
      ? { kind: Kind.Strings, max: index - start + LONGEST_EMOJI }
      : { kind: Kind.Atom };
  };

  const tokens: Token[] = [];
  while (index < source.length) {
    tokens.push(readOperator() ?? readQuantifier() ?? readBackreference() ?? readAtom());
  }
  return tokens;
}
