import { expect } from 'chai';
import * as functions from '../../src/index.js';
import { describeCallers } from '../support/callers.js';
import { NAMES } from '../support/names.js';

const PATTERN = 'the pattern to be a string, an array of strings, a function or a RegExp';
const ENTRY = 'each entry of the array to be a string';

const badPatterns = [
  [undefined, PATTERN, 'undefined'],
  [null, PATTERN, 'null'],
  [7, PATTERN, 'number'],
  [Symbol('secret'), PATTERN, 'symbol'],
  [new Set(['secret']), PATTERN, '[object Set]'],
  [new String('secret'), PATTERN, '[object String]'],
  [{ source: 'secret', flags: '' }, PATTERN, '[object Object]'],
  [{ [Symbol.toStringTag]: 'RegExp' }, PATTERN, '[object Object]'],
  [{ [Symbol.toStringTag]: 'RegExp', source: 's', flags: '' }, PATTERN, '[object Object]'],
  [Object.create(RegExp.prototype), PATTERN, '[object Object]'],
  [RegExp.prototype, PATTERN, '[object Object]'],
  [new Proxy(/secret/, {}), PATTERN, '[object Object]'],
  [Object.create(null), PATTERN, '[object Object]'],
  [['secret', 7], ENTRY, 'number'],
  [[/secret/], ENTRY, '[object RegExp]'],
  [[['secret']], ENTRY, '[object Array]'],
  [new Array(1), ENTRY, 'undefined'],
];

function expectRefusal(call, expected, got) {
  expect(call)
    .to.throw(TypeError)
    .with.property('message', `Cannot match an affix: expected ${expected}, got ${got}`);
}

describeCallers('a bad pattern', (api) => {
  for (const name of NAMES) {
    it(`is refused by ${name}, whatever the text, and without echoing it`, () => {
      for (const [pattern, expected, got] of badPatterns) {
        for (const text of ['secret', 'other', '']) {
          expectRefusal(() => api[name](text, pattern, ''), expected, got);
        }
      }
    });
  }

  it('is refused as the suffix of stripCircumfix, whether or not the prefix hits', () => {
    for (const [pattern, expected, got] of badPatterns) {
      for (const text of ['secret', 'other']) {
        expectRefusal(() => api.stripCircumfix(text, 's', pattern), expected, got);
      }
    }
  });
});

describe('ignoreCase', () => {
  it('refuses all but strings', () => {
    const expected = 'ignoreCase to be given a string or an array of strings';
    expectRefusal(() => functions.ignoreCase(/a/), expected, '[object RegExp]');
    expectRefusal(() => functions.ignoreCase(['a', null]), expected, 'null');
    expectRefusal(() => functions.ignoreCase(new Array(1)), expected, 'undefined');
    expectRefusal(() => functions.ignoreCase(), expected, 'undefined');
  });
});

describe('a text that is not a string', () => {
  const badTexts = [
    [undefined, 'undefined'],
    [null, 'null'],
    [1234, 'number'],
    [['secret'], '[object Array]'],
    [new String('secret'), '[object String]'],
  ];
  for (const name of NAMES) {
    it(`is refused by ${name}, whatever the pattern`, () => {
      for (const [text, got] of badTexts) {
        for (const pattern of ['', 's', [], () => true, /s/]) {
          expectRefusal(
            () => functions[name](text, pattern, pattern),
            'the text to be a string',
            got,
          );
        }
      }
    });
  }
});
