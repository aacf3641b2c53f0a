import { expect } from 'chai';
import { runInNewContext } from 'node:vm';
import { ignoreCase } from '../../src/index.js';
import { HAS_MODIFIERS } from '../support/arbitraries.js';
import { describeCallers } from '../support/callers.js';
import { itGives } from '../support/cases.js';

const withSets = (source) => new RegExp(source, 'v');

describeCallers('RegExp patterns', ({ trimPrefix, trimSuffix }) => {
  describe('trimPrefix', () =>
    itGives(trimPrefix, [
      ['v12.1', /v\d+/, '.1'],
      ['v12.1', /^v\d+/, '.1'],
      ['av1', /v/, 'av1'],
      ['abc', /a|ab/, 'bc'],
      ['a\n-b', /^-/m, 'a\n-b'],
      ['aab', /(a)\1/, 'b'],
      ['Ab', /a/i, 'b'],
      ['\nb', /./s, 'b'],
      ['🐙b', /./u, 'b'],
    ]));

  describe('trimSuffix', () =>
    itGives(trimSuffix, [
      ['a b  ', /\s+/, 'a b'],
      ['a b  ', /\s+$/, 'a b'],
      ['2rem', /px|em|rem/, '2'],
      ['a\r\n', /\n|\r\n/, 'a'],
      ['a-\nb', /-/m, 'a-\nb'],
      ['a-\nb', /-$/m, 'a-\nb'],
      ['a-\nb', /-|\+/m, 'a-\nb'],
      ['a\nb', /^b|c/m, 'a\n'],
      ['ab', /^b/, 'ab'],
      ['baaa', /a+?/, 'b'],
      ['baaa', /a{1,12}?/, 'b'],
      ['baaa', /a{2,}?/, 'b'],
      ['xabb', /(ab)?b*/, 'x'],
      ['xabb', /(ab){0,1}b*/, 'x'],
      ['x"a"', /(["'])a\1/, 'x'],
      ['x"a\'', /(?<quote>["'])a\k<quote>/, 'x"a\''],
      ['x\\abb', /\\(?:b|abb)/, 'x'],
      ['x[ab', /\[b|\[ab/, 'x'],
      ['xab', /[[]?b|[a]b/, 'x'],
      ['1px', /(?<=\d)px/, '1'],
      ['a🐙', /|x/u, 'a🐙'],
      ['a🐙', /\udc19|x/u, 'a🐙'],
      ['b🐙🐙', /[^a]{2}|x/u, 'b'],
      ['b🐙🐙', /[^a]{2}$|x$/u, 'b'],
      ['b🐙', /(?:[^a]$)?/u, 'b'],
      ['b🐙', /[^a]$/u, 'b'],
      ['b🐙🐙', withSets('[^a]{2}|x'), 'b'],
      ['f(a, b) c', /^[^(]+\(([^)]+).*/, ''],
      ['(a)', /^[^(]+\(([^)]+).*/, '(a)'],
      ['a', /^|x/, 'a'],
      [`a${'u'.repeat(30)}`, new RegExp('\\u{30}|x'), 'a'],
      ['a{,2}', /a{,2}|b/, ''],
      ['xa{,}{}', /a{,}{}|b/, 'x'],
      ['x\x01\x01', new RegExp('\\1+'), 'x'],
      ['xa\x02', new RegExp('(a)\\2'), 'x'],
      ['xk<aaaaaaaaaaaaaaa>', new RegExp('\\k<a+>|b'), 'x'],
      ['a\\\\\\', new RegExp('\\c{0}\\c{0}\\c{0}|x'), 'a'],
      ['a\x01\x01\x01', new RegExp(`${'()'.repeat(17)}${'\\18{0}'.repeat(3)}`), 'a'],
      ['aB', /b/dgiy, 'a'],
      ['xabb', withSets('[\\q{abb|b}]b?'), 'x'],
      ['x1\ufe0f\u20e3', withSets('[\\p{Emoji_Keycap_Sequence}a]\\u20e3?'), 'x'],
      ['x\u00a9\ufe0f', withSets('\\p{Basic_Emoji}\\ufe0f?'), 'x'],
      ['x👍🏽', withSets('\\p{RGI_Emoji}🏽?'), 'x'],
    ]));

  (HAS_MODIFIERS ? describe : describe.skip)('trimSuffix with a modifier group', () =>
    itGives(
      (text, source, flags) => trimSuffix(text, new RegExp(source, flags)),
      [
        ['12PX', '(?i:x+)\\d?', '', '12P'],
        ['12Xx', '(?-i:x+)\\d?', 'i', '12X'],
        ['a\nb', '(?s:.)b+', '', 'a'],
        ['a\nb', '(?m:^)b+', '', 'a\n'],
      ],
    ),
  );

  it('neither reads nor writes lastIndex', () => {
    for (const regExp of [/v/g, /v/y, /v|w/g]) {
      const untouchable = { valueOf: () => expect.fail('lastIndex was read') };
      regExp.lastIndex = untouchable;
      for (let call = 0; call < 3; call++) {
        expect([trimPrefix('v2', regExp), trimSuffix('2v', regExp)]).to.deep.equal(['2', '2']);
      }
      expect(regExp.lastIndex).to.equal(untouchable);
    }
  });

  it('takes frozen RegExps and those of another realm', () => {
    for (const regExp of [Object.freeze(/v+/g), runInNewContext('/v+/y')]) {
      expect([trimPrefix('vv2', regExp), trimSuffix('2vv', regExp)]).to.deep.equal(['2', '2']);
    }
  });

  it('takes a RegExp behind a Proxy that forwards to it', () => {
    const forwarding = { get: (target, key) => target[key] };
    class Subclass extends RegExp {}
    const targets = [/v+/gi, new Subclass('v+', 'i'), runInNewContext('/v+/i')];
    for (const target of [...targets, new Proxy(/v+/i, forwarding)]) {
      const proxy = new Proxy(target, forwarding);
      expect([trimPrefix('vV2', proxy), trimSuffix('2vV', proxy)]).to.deep.equal(['2', '2']);
      expect(trimPrefix('vV2', ignoreCase(proxy))).to.equal('2');
    }
  });

  it("reports a subclass's broken source, rather than reading it for ever", () => {
    class Broken extends RegExp {
      get source() {
        return '[';
      }
    }
    expect(() => trimSuffix('a', new Broken('a'))).to.throw(SyntaxError);
  });

  it('tells apart RegExps that differ in flags alone', () => {
    const results = [/q/, /q/i, /q/, /q/i].map((q) => trimSuffix(trimPrefix('QxQ', q), q));
    expect(results).to.deep.equal(['QxQ', 'x', 'QxQ', 'x']);
  });
});
