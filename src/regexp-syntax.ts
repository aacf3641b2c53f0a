/**
 * The source with only its structure left: `\` stands for a backreference, and `_` for any other
 * escape and for a whole character class. So each `|`, `(`, `*`… that remains is an operator.
 */
export function outline(source: string, flags: string): string {
  // Under the v flag classes nest, and are replaced from the inside out.
  const charClass = flags.includes('v') ? /\[[^[]*?]/g : /\[.*?]/g;
  let shape = source.replace(/\\[^1-9k]/g, '_');
  for (let before; before !== shape;) {
    before = shape;
    shape = shape.replace(charClass, '_');
  }
  return shape;
}

/** Under the v flag, `\q{…}` and some emoji properties match whole strings: a hidden alternation. */
export function hasStringSets(source: string, flags: string): boolean {
  return flags.includes('v') && /\\q|\\p{(RGI|Basic|Emoji_K)/.test(source);
}

/**
 * Whether reading backwards from the end finds the leftmost match. It does unless there is an
 * alternation, a backreference, a quantified group or a lazy quantifier. (`{n}?` is not lazy.)
 */
export function readsBackwards(source: string, flags: string): boolean {
  return (
    !hasStringSets(source, flags) && !/[|\\]|\)[*+?{]|([*+?]|,\d*})\?/.test(outline(source, flags))
  );
}
