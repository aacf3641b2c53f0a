import { regExpLength } from './match.js';

// Lengths of a source. A short one is far within every engine's limits, and is spared a trial.
export const SURELY_COMPILES = 1000;
// From about here, V8 does not throw but ends the process.
const MAY_CRASH = 2 ** 23;

/** Throws if a source of that length is past the limit. */
export function checkSourceLength(length: number): void {
  if (length > MAY_CRASH) throw tooLarge();
}

/** A builder's RegExp. Throws now if the engine would fail on it at the first match. */
export function compileOrRefuse(source: string, flags: string): RegExp {
  checkSourceLength(source.length);
  try {
    const pattern = new RegExp(source, flags);
    if (source.length > SURELY_COMPILES)
      regExpLength(trialText(source), pattern, /* atEnd */ false);
    return pattern;
  } catch {
    throw tooLarge(); // without the engine's error as its cause, which quotes every entry
  }
}

// V8 compiles at the first match, and for a Latin-1 text leaves out the entries that are not.
const trialText = (source: string): string => /[\u0100-\uffff]/.exec(source)?.[0] ?? '';

const tooLarge = (): RangeError =>
  new RangeError(
    'Cannot build the pattern: it is too large for a RegExp on this engine. Use anyOf, which has no such limit',
  );
