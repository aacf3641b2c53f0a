import { expect } from 'chai';
import { runInNewContext } from 'node:vm';
import * as api from '../../src/bytes.js';
import { anyOf } from '../../src/index.js';
import { hex, toHex } from '../support/bytes.js';
import { itGives } from '../support/cases.js';
import { CORE_NAMES } from '../support/names.js';

const CASES = {
  trimPrefix: [
    ['efbbbfc8', '\uFEFF', 'c8'],
    ['efbb', '\uFEFF', 'efbb'],
    ['fffe4100', [hex('feff'), hex('fffe')], '4100'],
    ['f09f9099c3a97f25', '🐙é\x7f%', ''],
    ['c280', '\x80', ''],
    ['e9', 'é', 'e9'],
    ['253431', '%41', ''],
    ['0101', hex('01'), '01'],
  ],
  trimSuffix: [
    ['c80a', ['\n', '\r\n'], 'c8'],
    ['c80d0a', anyOf(['\n', '\r\n']), 'c8'],
    ['c80d0a', [hex('0d0a'), '\n'], 'c8'],
    ['c8', '', 'c8'],
    ['c8', hex(''), 'c8'],
  ],
  stripPrefix: [
    ['01', hex('02'), undefined],
    ['01', [], undefined],
    ['', '', ''],
  ],
  stripSuffix: [
    ['01', hex('0001'), undefined],
    ['01', hex('01'), ''],
  ],
  stripCircumfix: [
    ['22c822', '"', '"', 'c8'],
    ['22', '"', '"', undefined],
    ['c822', '"', '"', undefined],
  ],
  trimStartMatches: [['00000100', '\0', '0100']],
  trimEndMatches: [['0a0d0a0a', ['\r\n', '\n', ''], '']],
  trimMatches: [['6162616261', 'aba', '6261']],
  hasPrefix: [['', '', true]],
  hasSuffix: [['01', '\0', false]],
};

describe('the functions for bytes', () => {
  for (const [name, rows] of Object.entries(CASES)) {
    describe(name, () =>
      itGives((bytes, ...patterns) => toHex(api[name](hex(bytes), ...patterns)), rows),
    );
  }

  class Packet extends Uint8Array {}
  const classes = {
    Uint8Array: (bytes) => Uint8Array.from(bytes),
    Buffer: (bytes) => Buffer.from(bytes),
    subclass: (bytes) => Packet.from(bytes),
    'Uint8Array of another realm': (bytes) => runInNewContext('Uint8Array').from(bytes),
  };
  for (const [kind, make] of Object.entries(classes)) {
    it(`give a view of a ${kind}, of its class, and change nothing`, () => {
      for (const name of CORE_NAMES.filter((name) => !name.startsWith('has'))) {
        const whole = make([1, 1, 7, 1, 1]);
        const result = api[name](whole.subarray(1, 4), make([1]), make([1]));
        expect(Object.getPrototypeOf(result)).to.equal(Object.getPrototypeOf(whole));
        expect(result.length).to.be.below(3);
        expect(toHex(whole)).to.equal('0101070101');
        result[result.indexOf(7)] = 8;
        expect(whole[2]).to.equal(8);
      }
    });
  }

  const imitation = { length: 0, [Symbol.toStringTag]: 'Uint8Array' };
  const notBytes = [
    undefined,
    null,
    7,
    new ArrayBuffer(1),
    new Uint16Array(1),
    new Uint8ClampedArray(1),
    new DataView(new ArrayBuffer(1)),
    Object.create(Uint8Array.prototype),
    imitation,
  ];

  for (const name of CORE_NAMES) {
    it(`${name} refuses all but a Uint8Array, and says where strings go`, () => {
      for (const subject of [...notBytes, [1], 'secret']) {
        expect(() => api[name](subject, '', ''))
          .to.throw(TypeError, /the bytes to be a Uint8Array .*'str-trim-affix'\), got /)
          .with.property('message')
          .not.to.include('secret');
      }
    });

    it(`${name} refuses a bad pattern, hit or miss`, () => {
      const refusals = [
        ...[...notBytes, /a/, () => true].map((pattern) => [
          pattern,
          'the pattern to be a Uint8Array',
        ]),
        ...[[0x61], ['a', null], [['a']], new Array(1)].map((list) => [
          list,
          'each entry of the array',
        ]),
        ...['\ud83d', 'b\udc19', ['a', 'bb\ud83db']].map((text) => [text, 'lone surrogate']),
      ];
      for (const [pattern, message] of refusals) {
        for (const bytes of ['', '61', '63'].map(hex)) {
          expect(() => api[name](bytes, pattern, '')).to.throw(TypeError, message);
          expect(() => api.stripCircumfix(bytes, 'a', pattern)).to.throw(TypeError, message);
        }
      }
    });
  }
});
