import { expect } from 'chai';
import { stripAll } from '../../src/batch.js';
import * as bytes from '../../src/bytes.js';
import * as functions from '../../src/index.js';
import { trimChunks, TrimStream } from '../../src/stream.js';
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
  [
    Object.create(RegExp.prototype, { source: { value: 's' }, flags: { value: '' } }),
    PATTERN,
    '[object Object]',
  ],
  [
    Object.create(Object.create(RegExp.prototype, { source: { get: () => 's' } })),
    PATTERN,
    '[object Object]',
  ],
  [new Proxy({}, { get: (_, key) => /secret/[key] }), PATTERN, '[object Object]'],
  [new Proxy(/secret/, {}), PATTERN, '[object Object]'], // through which nothing can be read
  [Object.create(null), PATTERN, '[object Object]'],
  [['secret', 7], ENTRY, 'number'],
  [[/secret/], ENTRY, '[object RegExp]'],
  [[['secret']], ENTRY, '[object Array]'],
  [new Array(1), ENTRY, 'undefined'],
];

function expectBrokenRule(call, expected) {
  expect(call)
    .to.throw(TypeError)
    .with.property('message', `Cannot match an affix: expected ${expected}`);
}

const expectRefusal = (call, expected, got) => expectBrokenRule(call, `${expected}, got ${got}`);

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

  for (const name of ['ensurePrefix', 'ensureSuffix']) {
    it(`is refused as present by ${name}, whether or not the affix is there`, () => {
      const refused = badPatterns.filter(([bad]) => bad !== undefined && typeof bad !== 'number');
      for (const [pattern, expected, got] of refused) {
        for (const text of ['secret', 'other']) {
          expectRefusal(() => api[name](text, 'secret', pattern), expected, got);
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
  for (const [name, kinds] of [
    ['ignoreCase', 'a RegExp, a string or an array of strings'],
    ['segments', 'a string or an array of strings'],
  ]) {
    it(`${name} refuses all but ${kinds}, and says whether an entry is at fault`, () => {
      const [whole, entry] = [
        `${name} to be given ${kinds}`,
        `each entry of ${name} to be a string`,
      ];
      expectRefusal(() => functions[name]([/a/]), entry, '[object RegExp]');
      expectRefusal(() => functions[name](['a', null]), entry, 'null');
      expectRefusal(() => functions[name](new Array(1)), entry, 'undefined');
      expectRefusal(() => functions[name](new Set('a')), whole, '[object Set]');
      expectRefusal(() => functions[name](), whole, 'undefined');
    });
  }

  it('ignoreCase does not call an imitation a RegExp', () => {
    expect(() => functions.ignoreCase({ [Symbol.toStringTag]: 'RegExp' })).to.throw(
      TypeError,
      'got [object Object]',
    );
  });

  it('segments refuses bad separators', () => {
    const expected = 'the separators to be a string of one character or more';
    for (const [value, got] of notStrings.slice(1)) {
      expectRefusal(() => functions.segments('a', value), expected, got);
    }
    expectBrokenRule(() => functions.segments('a', ''), expected);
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

describe('a wrong value or combination of the right type', () => {
  const calls = [
    [() => trimChunks([], { prefix: 'a', paired: true }), 'both a prefix and a suffix'],
    [() => new bytes.TrimStream({ suffix: 'a', paired: true }), 'both a prefix and a suffix'],
    [() => new TrimStream({ suffix: /a+/ }), 'the option maxLength'],
    ...[0, -1, 1.5, NaN, Infinity].map((maxLength) => [
      () => trimChunks([], { prefix: 'a', maxLength }),
      'a positive integer',
    ]),
    [() => trimChunks([], { sufix: 'a' }), 'misspelt'],
    [() => stripAll([], { prefix: undefined }), 'its value undefined'],
    [() => bytes.hasPrefix(new Uint8Array(), '\ud83d'), 'lone surrogate'],
  ];

  it('is refused by its rule alone, without naming a type', () => {
    for (const [call, rule] of calls) {
      expect(call).to.throw(TypeError, rule).with.property('message').not.to.include('got');
    }
  });

  it('differs from a wrong type in the same place', () => {
    expect(() => trimChunks([], { prefix: 'a', maxLength: '8' })).to.throw('got string');
    expect(() => stripAll([], /a/)).to.throw('got [object RegExp]');
  });
});
