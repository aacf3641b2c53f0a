import { expect } from 'chai';
import * as functions from '../../src/index.js';
import { describeCallers } from '../support/callers.js';
import { NAMES, PATTERN_TAKERS } from '../support/names.js';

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
  for (const name of PATTERN_TAKERS) {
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

const notStrings = [
  [undefined, 'undefined'],
  [null, 'null'],
  [1234, 'number'],
  [['secret'], '[object Array]'],
  [/secret/, '[object RegExp]'],
  [new String('secret'), '[object String]'],
];

describeCallers('another bad argument', (api) => {
  for (const end of ['Prefix', 'Suffix']) {
    it(`is refused by replace${end} and ensure${end}, hit or miss`, () => {
      for (const [value, got] of notStrings) {
        for (const text of ['secret', 'other']) {
          expectRefusal(
            () => api[`replace${end}`](text, 'secret', value),
            'the replacement to be a string or a function',
            got,
          );
          expectRefusal(() => api[`ensure${end}`](text, value), 'the affix to be a string', got);
        }
        expectRefusal(
          () => api[`replace${end}`]('a', 'a', () => value),
          'the replacement function to return a string',
          got,
        );
      }
    });
  }
});

describe('the builders', () => {
  for (const name of ['ignoreCase', 'segments']) {
    it(`${name} refuses all but strings`, () => {
      const expected = `${name} to be given a string or an array of strings`;
      expectRefusal(() => functions[name]([/a/]), expected, '[object RegExp]');
      expectRefusal(() => functions[name](['a', null]), expected, 'null');
      expectRefusal(() => functions[name](new Array(1)), expected, 'undefined');
      expectRefusal(() => functions[name](new Set('a')), expected, '[object Set]');
      expectRefusal(() => functions[name](), expected, 'undefined');
    });
  }

  it('segments refuses bad separators', () => {
    for (const [value, got] of [...notStrings.slice(1), ['', 'string']]) {
      expectRefusal(
        () => functions.segments('a', value),
        'the separators to be a string of one character or more',
        got,
      );
    }
  });

  it('anyOf refuses a bare string, and all but an iterable of strings', () => {
    const expected = 'the entries of anyOf to be an array or other iterable of strings';
    expectRefusal(() => functions.anyOf('secret'), expected, 'string');
    expectRefusal(() => functions.anyOf({ length: 0 }), expected, '[object Object]');
    expectRefusal(() => functions.anyOf(), expected, 'undefined');
    expectRefusal(
      () => functions.anyOf(new Map([['a', 'b']])),
      'each entry of anyOf to be a string',
      '[object Array]',
    );
  });
});

describe('a text that is not a string', () => {
  for (const name of NAMES) {
    it(`is refused by ${name}, whatever the pattern`, () => {
      for (const [text, got] of notStrings) {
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
