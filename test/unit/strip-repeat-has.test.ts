import { expect } from 'chai';
import { describeCallers } from '../support/callers.js';
import { itGives } from '../support/cases.js';

const isOctopus = (char) => char === '🐙';

const CASES = {
  stripPrefix: [
    ['--x', '--', 'x'],
    ['x', '--', undefined],
    ['--', '--', ''],
    ['x', '', 'x'],
    ['', [''], ''],
    ['x', [], undefined],
    ['x', /\d*/, 'x'],
    ['', () => true, undefined],
  ],
  stripSuffix: [
    ['x--', '--', 'x'],
    ['x', '--', undefined],
    ['--', '--', ''],
    ['x', '', 'x'],
    ['', [''], ''],
    ['x', [], undefined],
    ['x', /\d*/, 'x'],
    ['🐙', /(?:|x)/u, '🐙'],
    ['', () => true, undefined],
  ],
  stripCircumfix: [
    ['<a>', '<', '>', 'a'],
    ['""', '"', '"', ''],
    ['"', '"', '"', undefined],
    ['<a', '<', '>', undefined],
    ['a>', '<', '>', undefined],
    ['a', 'a', '', ''],
    ['ab', 'a', /^b/, ''],
  ],
  trimStartMatches: [
    ['ababa', 'ab', 'a'],
    ['aaa', '', 'aaa'],
    ['abba!', ['', 'a', 'b'], '!'],
    ['112a3', /^\d?/, 'a3'],
    ['aab', /|a/, 'aab'],
    ['🐙🐙ok', isOctopus, 'ok'],
  ],
  trimEndMatches: [
    ['ababa', 'ba', 'a'],
    ['aaa', '', 'aaa'],
    ['a\n\r\n\n', /\n|\r\n/, 'a'],
    ['3a211', /\d?$/, '3a'],
    ['ok🐙🐙', isOctopus, 'ok'],
  ],
  trimMatches: [
    ['##hi##', '#', 'hi'],
    ['###', '#', ''],
    ['ababa', 'aba', 'ba'],
  ],
  hasPrefix: [
    ['ab', 'a', true],
    ['ab', 'b', false],
    ['', '', true],
    ['', [], false],
  ],
  hasSuffix: [
    ['ab', 'b', true],
    ['ab', 'a', false],
    ['', '', true],
    ['', [], false],
  ],
};

describeCallers('strips, repeated trims and tests', (api) => {
  for (const [name, rows] of Object.entries(CASES)) describe(name, () => itGives(api[name], rows));

  it('does not call the suffix function of stripCircumfix when the prefix misses', () => {
    expect(api.stripCircumfix('ab', 'x', () => expect.fail('called'))).to.equal(undefined);
  });

  // Each has one long match, which too short a search window would cut or miss.
  describe('trimEndMatches on a long match', () => {
    const a = (count) => 'a'.repeat(count);
    const longMatches = [
      [/<a*>|x/, `<${a(500)}>`],
      [/<a+>|x/, `<${a(500)}>`],
      [/<a{2,}>|x/, `<${a(500)}>`],
      [/<a{500}>|x/, `<${a(500)}>`],
      [/<a{1,500}>|x/, `<${a(500)}>`],
      [/<(?:(a{10}){10}){10}>/, `<${a(1000)}>`],
      [/a{500}(b)(?=)|x/, `${a(500)}b`],
      [/.{100}|x/u, '🐙'.repeat(100)],
      [/\u{61}{500}|x/u, a(500)],
      [/a{50}b{0}|x/, a(50)],
      [/(a{50})(b)\1{20}/, `${a(50)}b${a(1000)}`],
      [/(?<n>a{50})\k<n>{20}/, a(1050)],
      [/(a{50})(\1{5})\2{5}/, a(1550)],
      [/(?=(a+))\1b/, `${a(500)}b`],
      [new RegExp(`[\\q{${a(200)}}]`, 'v'), a(200)],
      [new RegExp('\\p{RGI_Emoji}{9}', 'v'), '👩🏽‍❤️‍💋‍👨🏿'.repeat(9)],
    ];
    for (const [regExp, match] of longMatches) {
      it(`removes all of ${regExp}`, () => {
        expect(api.trimEndMatches(`-${match}`, regExp)).to.equal('-');
      });
    }

    it('follows a backreference to a later group of a lookbehind', () => {
      const regExp = /(?<=(\2{40})(a{5}))b\1/;
      expect(api.trimEndMatches(`${a(205)}b${a(200)}`, regExp)).to.equal(a(205));
    });
  });
});
