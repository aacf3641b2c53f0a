// Each call has its own process, which running out of memory would end.
import { expect } from 'chai';
import { consumer, run } from '../support/consumer.js';

const withBothBuilders = (entries) => [`ignoreCase(${entries})`, `segments(${entries})`];

const scriptOf = (call) => `const { ignoreCase, segments } = require('str-trim-affix');
  try { ${call} } catch (error) { console.log(String(error)) }`;

describe('a builder', () => {
  it('refuses a huge argument within a small heap', () => {
    const calls = [
      ...[`'.'.repeat(1e8)`, `['.'.repeat(8e6)]`, `Array(1e4).fill('.'.repeat(1e6))`].flatMap(
        withBothBuilders,
      ),
      `segments('a', '-'.repeat(1e8))`,
    ];
    for (const call of calls) {
      const output = consumer().node('--max-old-space-size=256', '-e', scriptOf(call));
      expect(output, call).to.match(/^RangeError: .*anyOf/);
    }
  });

  // The engine compiles outside the heap, so this caps the whole process.
  const capped = ['-c', 'ulimit -d 1048576 && exec "$@"', 'sh', process.execPath];

  for (const call of [
    `'𐐀'.repeat(2e6)`,
    `'a'.repeat(2 ** 23)`,
    `'a🐙'.repeat(2e6)`,
    `'\\ud800'.repeat(8e6)`,
    `Array.from({ length: 200 }, (_, index) => index + '𐐀'.repeat(20_000))`,
    `Array.from({ length: 200 }, (_, index) => '𐐀'.repeat(20_000) + index)`,
  ].flatMap(withBothBuilders)) {
    it(`refuses ${call} within 1 GB`, () => {
      const output = run('sh', [...capped, '-e', scriptOf(call)], consumer().dir);
      expect(output).to.match(/^RangeError: .*anyOf/);
    });
  }
});
