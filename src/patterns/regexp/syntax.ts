/**
 * The source with only its structure left: `\` stands for a backreference, and `_` for any other
 * escape and for a whole character class. So each `|`, `(`, `*`… that remains is an operator.
 */
export const outline = (source: string, flags: string): string => {
  // Under the v flag, `\q{…}` and some emoji properties match whole strings: a hidden alternation.
  // None is longer than the source, or than 64 code units for an emoji sequence.
  const atom = /\\q{|\\p{(RGI|Basic|Emoji_K)/.test(source) ? `(_{${source.length + 64}}|)` : '_';
  // Only the u and v flags give an escape braces: without them, `\u{3}` is three times `u`.
  let shape = source.replace(/[uv]/.test(flags) ? /\\[upP]{.*?}|\\[^1-9k]/g : /\\[^1-9k]/g, atom);
  // Under the v flag classes nest, and are replaced from the inside out.
  while (/\[.*]/.test(shape))
    shape = shape.replace(/v/.test(flags) ? /\[[^[]*?]/g : /\[.*?]/g, atom);
  return shape;
};

/**
 * Whether a suffix must be searched for forwards, rather than read backwards from the end:
 * - With an alternation, a backreference, a quantified group or a lazy quantifier (`{n}?` is not
 *   lazy), reading backwards could give another match than the leftmost.
 * - V8 gets a modifier group, such as `(?i:…)`, wrong in a lookbehind.
 * - A `^` ahead of any lookaround holds at index 0 alone, but for the m flag, so one try settles it.
 */
export const needsSearch = (shape: string, flags: string): boolean =>
  /[|\\]|\)[*+?{]|([*+?]|,\d*})\?|\(\?[-ims]/.test(shape) ||
  (!/m/.test(flags) && /^[^=!]*\^/.test(shape));
