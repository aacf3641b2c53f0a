import { refusal, typeOf } from '../../errors/refusal.js';

const isGlobal = Object.getOwnPropertyDescriptor(RegExp.prototype, 'global')!.get!;

/** Unlike `instanceof` and the string tag, a built-in getter knows every realm and no imitation. */
export const isRegExp = (value: unknown): value is RegExp => {
  try {
    return isGlobal.call(value) !== undefined;
  } catch {
    return forwardsToRegExp(value as RegExp);
  }
};

/** Only a Proxy that forwards can give a `source` although the getter it inherits refuses it. */
const forwardsToRegExp = (value: RegExp): boolean =>
  throws(() => Reflect.get(Object.getPrototypeOf(value) as object, 'source', value)) &&
  !throws(() => value.source.length) &&
  !Object.hasOwn(value, 'source');

const throws = (read: () => unknown): boolean => {
  try {
    read();
    return false;
  } catch {
    return true;
  }
};

/** Refuses what `isRegExp` turned down. An imitation is not reported as the very thing expected. */
export const notRegExp = (expected: string, value: unknown): TypeError =>
  refusal(expected, typeOf(value) === '[object RegExp]' ? {} : value);
