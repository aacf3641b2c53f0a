import { expect } from 'chai';
import * as functions from '../../src/index.js';
import { AllMethods } from '../../src/methods/all.js';
import { TrimMethods } from '../../src/methods/trim.js';
import '../support/callers.js';
import { NAMES } from '../support/names.js';

// `register` loads last, so the installed trimPrefix and trimSuffix are its own.
const methods = [
  ...NAMES.map((name) => [name, 'installed', String.prototype[name]]),
  ...['trimPrefix', 'trimSuffix'].map((name) => [
    name,
    'of register/all',
    AllMethods.prototype[name],
  ]),
];

describe('register', () => {
  it('replaces the two methods that register/all installed before it', () => {
    expect(String.prototype.trimPrefix).to.equal(TrimMethods.prototype.trimPrefix);
  });
});

for (const [name, origin, method] of methods) {
  describe(`the method ${name}, ${origin}`, () => {
    it('has the attributes, name and length of a built-in', () => {
      expect(Object.getOwnPropertyDescriptor(String.prototype, name)).to.include({
        writable: true,
        configurable: true,
        enumerable: false,
      });
      expect([method.name, method.length]).to.deep.equal([name, functions[name].length - 1]);
    });

    it('is not a constructor', () => {
      expect(() => Reflect.construct(Object, [], method)).to.throw(TypeError, 'not a constructor');
    });

    it('refuses a null, undefined or Symbol receiver', () => {
      expect(() => method.call(null, '', '')).to.throw(TypeError, 'got null');
      expect(() => method.call(undefined, '', '')).to.throw(TypeError, 'got undefined');
      expect(() => method.call(Symbol(), '', '')).to.throw(TypeError, 'Symbol');
    });

    it('converts any other receiver, and returns a primitive', () => {
      for (const receiver of [121, 0, false, 121n, [1, 1], new String('121'), new String('x')]) {
        expect(method.call(receiver, '1', '1')).to.deep.equal(
          functions[name](`${receiver}`, '1', '1'),
        );
      }
    });

    it('converts the receiver once, asking for a string', () => {
      const hints = [];
      const receiver = { [Symbol.toPrimitive]: (hint) => hints.push(hint) && 'aba' };
      method.call(receiver, 'a', 'a');
      expect(hints).to.deep.equal(['string']);
    });

    it('lets an error of the conversion through, before it looks at the pattern', () => {
      const receiver = { toString: () => expect.fail('from toString') };
      expect(() => method.call(receiver, null)).to.throw('from toString');
    });
  });
}
