// The rules of matching, written for plainness and sharing nothing with src/.

const ownFlags = (regExp) => regExp.flags.replace(/[gy]/g, '');

function literalsIn(pattern, edgeChar) {
  if (typeof pattern === 'function') return edgeChar && pattern(edgeChar) ? [edgeChar] : [];
  return [pattern].flat().sort((a, b) => b.length - a.length);
}

export function stripPrefix(text, pattern) {
  if (pattern instanceof RegExp) {
    // Sticky, here and below: a search that ends in `$` can miss a surrogate pair on Node 26.
    const match = new RegExp(pattern.source, `${ownFlags(pattern)}y`).exec(text);
    return match ? text.substring(match[0].length) : undefined;
  }
  const hit = literalsIn(pattern, [...text].at(0)).find((entry) => text.startsWith(entry));
  return hit === undefined ? hit : text.substring(hit.length);
}

export function stripSuffix(text, pattern) {
  if (pattern instanceof RegExp) {
    // The engine's forward search, tried at the start of each character in turn.
    const toEnd = new RegExp(`(?:${pattern.source})(?![\\s\\S])`, `${ownFlags(pattern)}y`);
    let before = '';
    for (const char of [...(/[uv]/.test(pattern.flags) ? text : text.split('')), '']) {
      toEnd.lastIndex = before.length;
      if (toEnd.test(text) && toEnd.lastIndex === text.length) return before;
      before += char;
    }
    return undefined;
  }
  const hit = literalsIn(pattern, [...text].at(-1)).find((entry) => text.endsWith(entry));
  return hit === undefined ? hit : text.substring(0, text.length - hit.length);
}

export const trimPrefix = (text, pattern) => stripPrefix(text, pattern) ?? text;
export const trimSuffix = (text, pattern) => stripSuffix(text, pattern) ?? text;
export const hasPrefix = (text, pattern) => stripPrefix(text, pattern) !== undefined;
export const hasSuffix = (text, pattern) => stripSuffix(text, pattern) !== undefined;

export function stripCircumfix(text, prefix, suffix) {
  return hasPrefix(text, prefix) ? stripSuffix(trimPrefix(text, prefix), suffix) : undefined;
}

export function splitPrefix(text, pattern) {
  const rest = stripPrefix(text, pattern);
  return rest === undefined ? rest : [text.substring(0, text.length - rest.length), rest];
}

export function splitSuffix(text, pattern) {
  const rest = stripSuffix(text, pattern);
  return rest === undefined ? rest : [rest, text.substring(rest.length)];
}

export const replacePrefix = (text, pattern, replacement) =>
  hasPrefix(text, pattern) ? replacement + trimPrefix(text, pattern) : text;
export const replaceSuffix = (text, pattern, replacement) =>
  hasSuffix(text, pattern) ? trimSuffix(text, pattern) + replacement : text;

function untilStable(trim, text, pattern) {
  const rest = trim(text, pattern);
  return rest === text ? text : untilStable(trim, rest, pattern);
}

export const trimStartMatches = (text, pattern) => untilStable(trimPrefix, text, pattern);
export const trimEndMatches = (text, pattern) => untilStable(trimSuffix, text, pattern);
export const trimMatches = (text, pattern) =>
  trimEndMatches(trimStartMatches(text, pattern), pattern);
