import { expect } from 'chai';
import { runInNewContext } from 'node:vm';
import { ignoreCase, stripPrefix, stripSuffix } from '../../src/index.js';
import { itGives } from '../support/cases.js';

describe('ignoreCase', () => {
  describe('as a prefix', () =>
    itGives(
      (text, literals) => stripPrefix(text, ignoreCase(literals)),
      [
        ['bEARER Qz', 'Bearer ', 'Qz'],
        ['HTTPS:', ['http', 'https'], ':'],
        ['HTTPS:', ['https', 'http'], ':'],
        ['ABCD', ['a.', 'abc'], 'D'],
        ['x', [], undefined],
        ['', [], undefined],
        ['x', '', 'x'],
        ['x', ['', 'X'], ''],
        ['\u212aB', 'k', 'B'],
        ['𐐀x', '𐐨', 'x'],
        ['STRASSE', 'straße', undefined],
        ['İx', 'İ', 'x'],
        ['İx', 'i', undefined],
      ],
    ));

  describe('as a suffix', () =>
    itGives(
      (text, literals) => stripSuffix(text, ignoreCase(literals)),
      [
        ['İM.D.TS', ['.ts', '.d.ts'], 'İM'],
        ['ΟΔΟΣ', 'ς', 'ΟΔΟ'],
        ['x', [], undefined],
      ],
    ));

  it('matches each ASCII sign as itself alone', () => {
    const signs = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).filter(
      (char) => !/[a-z]/i.test(char),
    );
    for (const sign of signs) {
      const pattern = ignoreCase(sign + sign);
      expect(
        signs.filter((other) => stripPrefix(other + other, pattern) !== undefined),
      ).to.deep.equal([sign]);
    }
  });

  it('adds the i flag to a copy of a RegExp, and keeps the others', () => {
    const original = Object.freeze(/a.+/gs);
    expect(ignoreCase(original)).to.deep.equal(/a.+/gis);
    expect(ignoreCase(/a/i)).to.deep.equal(/a/i);
    expect(ignoreCase(runInNewContext('/a/u'))).to.deep.equal(/a/iu);
  });

  it('gives a RegExp, and leaves the list alone', () => {
    expect(ignoreCase(Object.freeze(['a', 'bb']))).to.deep.equal(/bb|a/iu);
  });
});
