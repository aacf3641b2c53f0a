import { refusal, typeOf } from '../../errors/refusal.js';

const isGlobal = Object.getOwnPropertyDescriptor(RegExp.prototype, 'global')!.get!;

/** Unlike `instanceof` and the string tag, a built-in getter knows every realm and no imitation. */
export const isRegExp = (value: unknown): value is RegExp => {
  try {
    return isGlobal.call(value) !== undefined;
  } catch {
    return false;
  }
};

/** Refuses what `isRegExp` turned down. An imitation is not reported as the very thing expected. */
export const notRegExp = (expected: string, value: unknown): TypeError =>
  refusal(expected, typeOf(value) === '[object RegExp]' ? {} : value);
