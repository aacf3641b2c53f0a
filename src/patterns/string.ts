// A string as the pattern: the idioms that people write by hand.

export const withoutPrefix = <Miss>(text: string, prefix: string, miss: Miss): string | Miss =>
  String.prototype.startsWith.call(text, prefix)
    ? String.prototype.slice.call(text, prefix.length)
    : miss;

export const withoutSuffix = <Miss>(text: string, suffix: string, miss: Miss): string | Miss =>
  String.prototype.endsWith.call(text, suffix)
    ? String.prototype.slice.call(text, 0, -suffix.length || undefined) // not -0, which cuts all
    : miss;

export const startsWith = (text: string, prefix: string): boolean =>
  String.prototype.startsWith.call(text, prefix);

export const endsWith = (text: string, suffix: string): boolean =>
  String.prototype.endsWith.call(text, suffix);

// These are as fast as by hand only while the engine inlines the whole path from the user's call.
// `npm run bench -- strings` shows whether it does. The limits:
// - SpiderMonkey inlines a function of up to 130 bytes of bytecode, and JavaScriptCore of up to 170.
//   So a trim is two small steps, and not one.
// - Both stop at about four calls deep. So these call nothing of ours.
// - V8 inlines up to 460 bytes, and then finds the caller too large. So `matchLength`, which takes
//   the other kinds of pattern, must stay above that.
// - V8 trusts a `const` not to change, but not a function declaration, nor the `var` that a bundler
//   makes of a `const`. It looks `text.slice` up at each call once it has seen five internal forms
//   of string there. So these are `const`s, and name the built-ins in full.
