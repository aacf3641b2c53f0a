import { expect } from 'chai';
import { describeCallers } from '../support/callers.js';
import { itGives } from '../support/cases.js';

describeCallers('single trims', ({ trimPrefix, trimSuffix }) => {
  describe('trimPrefix', () =>
    itGives(trimPrefix, [
      ['foo:bar', 'foo:', 'bar'],
      ['foo:bar', 'bar', 'foo:bar'],
      ['foofoo', 'foo', 'foo'],
      ['aaahello', 'a', 'aahello'],
      ['hello', '', 'hello'],
      ['hello', 'hello', ''],
      ['hell', 'hello', 'hell'],
      ['', '', ''],
      ['', 'a', ''],
      ['tag:gate', 'tag:', 'gate'],
      ['docs/v1/x', '/v1', 'docs/v1/x'],
      ['c++/main', 'c++/', 'main'],
      ['\u00e9a', 'e\u0301', '\u00e9a'],
      ['🐙', '\ud83d', '\udc19'],
      ['--x', ['-', '--'], 'x'],
      ['--x', ['--', '-', ''], 'x'],
      ['--x', [], '--x'],
      ['🐙🐙', (c) => c === '🐙', '🐙'],
      ['\uffffa', (c) => c === '\uffff', 'a'],
      ['\ud83da', (c) => c === '\ud83d', 'a'],
      ['🐙', (c) => c === '\ud83d', '🐙'],
    ]));

  describe('trimSuffix', () =>
    itGives(trimSuffix, [
      ['foo:bar', ':bar', 'foo'],
      ['foo:bar', 'foo', 'foo:bar'],
      ['foofoo', 'foo', 'foo'],
      ['helloaaa', 'a', 'helloaa'],
      ['hello', '', 'hello'],
      ['hello', 'hello', ''],
      ['ello', 'hello', 'ello'],
      ['', '', ''],
      ['', 'a', ''],
      ['axb', '.b', 'axb'],
      ['🐙', '\udc19', '\ud83d'],
      ['m.d.ts', ['.ts', '.d.ts'], 'm'],
      ['m.d.ts', ['.d.ts', '.ts', ''], 'm'],
      ['m.ts', [], 'm.ts'],
      ['🐙🐙', (c) => c === '🐙', '🐙'],
      ['a', (c) => c === 'a', ''],
      ['🐙\udc19', (c) => c === '\udc19', '🐙'],
      ['🐙', (c) => c === '\udc19', '🐙'],
    ]));

  it('unwraps a URL, with or without brackets and spaces', () => {
    for (const open of ['', ' ', '<', ' <', ' < ']) {
      for (const close of ['', ' ', '>', '> ', ' > ']) {
        const link = `${open}https://example.com/${close}`.trim();
        expect(trimSuffix(trimPrefix(link, '<'), '>').trim()).to.equal('https://example.com/');
      }
    }
  });

  it('calls a function once, with the character alone, and never on empty text', () => {
    const calls = [];
    const spy = (...args) => calls.push(args) > 0;
    trimPrefix('ab', spy);
    trimSuffix('ab', spy);
    trimPrefix('', spy);
    trimSuffix('', spy);
    expect(calls).to.deep.equal([['a'], ['b']]);
  });

  it('leaves a list in its order', () => {
    const list = ['a', 'abc', 'ab'];
    expect(trimPrefix('abcd', list)).to.equal('d');
    expect(list).to.deep.equal(['a', 'abc', 'ab']);
  });
});
