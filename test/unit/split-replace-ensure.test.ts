import { expect } from 'chai';
import * as functions from '../../src/index.js';
import { anyOf, ignoreCase, segments } from '../../src/index.js';
import { describeCallers } from '../support/callers.js';
import { itGives } from '../support/cases.js';

const bracket = (affix) => `[${affix}]`;

const CASES = {
  splitPrefix: [
    ['--x', ['-', '--'], ['--', 'x']],
    ['x', '', ['', 'x']],
    ['x', 'x', ['x', '']],
    ['x', 'y', undefined],
    ['BEARER a', ignoreCase('bearer '), ['BEARER ', 'a']],
    ['🐙a', () => true, ['🐙', 'a']],
  ],
  splitSuffix: [
    ['20ms', ['s', 'ms'], ['20', 'ms']],
    ['20ms', anyOf(['s', 'ms']), ['20', 'ms']],
    ['x', '', ['x', '']],
    ['x', 'x', ['', 'x']],
    ['x', 'y', undefined],
    ['v12', /\d+/, ['v', '12']],
  ],
  replacePrefix: [
    ['aab', 'a', 'x', 'xab'],
    ['ab', 'a', '', 'b'],
    ['ab', 'b', 'x', 'ab'],
    ['ab', '', 'x', 'xab'],
    ['ab', /(a)/, "$&$1$$$'", "$&$1$$$'b"],
    ['Ab', /a/i, bracket, '[A]b'],
    ['ui/ssr/a', segments(['ui', 'ui/ssr']), bracket, '[ui/ssr]/a'],
  ],
  replaceSuffix: [
    ['abb', 'b', 'x', 'abx'],
    ['ab', 'a', 'x', 'ab'],
    ['ab', '', 'x', 'abx'],
    ['a.ts', '.ts', '$&', 'a$&'],
    ['a.ts', '.ts', () => '$&', 'a$&'],
    ['a.d.ts', ['.ts', '.d.ts'], bracket, 'a[.d.ts]'],
  ],
  ensurePrefix: [
    ['ff', '0x', '0xff'],
    ['0xff', '0x', '0xff'],
    ['//a', '/', '//a'],
    ['bc', 'ab', 'abbc'],
    ['a/', '/', '/a/'],
    ['', '/', '/'],
    ['a', '', 'a'],
    ['BEARER t', 'Bearer ', ignoreCase('Bearer '), 'BEARER t'],
    ['t', 'Bearer ', ignoreCase('Bearer '), 'Bearer t'],
    ['https://a', 'http://', 'https://', 'https://a'],
    ['http://a', 'http://', 'https://', 'http://a'],
    ['1-', '+', (char) => char === '-', '+1-'],
    ['a', '/', '', 'a'],
    ['a', '/', undefined, '/a'],
    ['0a', '/', 0, '/0a'],
  ],
  ensureSuffix: [
    ['docs', '/', 'docs/'],
    ['docs//', '/', 'docs//'],
    ['ab', 'bc', 'abbc'],
    ['/a', '/', '/a/'],
    ['a', '', 'a'],
    ['a.yaml', '.yml', ['.yaml'], 'a.yaml'],
    ['a.yml', '.yml', [], 'a.yml'],
    ['a', '.yml', [], 'a.yml'],
    ['Why?', '.', /[?!]/, 'Why?'],
    ['?a', '.', /[?!]/, '?a.'],
    ['a1', '/', 1, 'a1/'],
  ],
};

describeCallers('splitting, replacing and ensuring', (api) => {
  for (const [name, rows] of Object.entries(CASES)) describe(name, () => itGives(api[name], rows));

  for (const name of ['ensurePrefix', 'ensureSuffix']) {
    it(`${name} does not count present in its length`, () => {
      expect([functions[name].length, ''[name].length]).to.deep.equal([2, 1]);
    });
  }

  for (const name of ['replacePrefix', 'replaceSuffix']) {
    it(`${name} calls its function once on a hit, with the match alone, and never on a miss`, () => {
      const calls = [];
      const spy = (...args) => String(calls.push(args));
      api[name]('aba', 'a', spy);
      api[name]('aba', 'b', spy);
      expect(calls).to.deep.equal([['a']]);
    });
  }
});
