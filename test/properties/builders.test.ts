import { expect } from 'chai';
import fc from 'fast-check';
import { anyOf, segments } from '../../src/index.js';
import { holds, literal, text, wordOf } from '../support/arbitraries.js';
import { describeCallers } from '../support/callers.js';

/** The rule of `segments`, by comparing arrays of segments. Gives what is left, or undefined. */
function lessSegments(path, entry, atEnd) {
  if (entry === '') return path;
  const [have, wanted] = [path, entry].map((text) => text.split('/'));
  while (wanted.length > 1 && wanted.at(-1) === '') wanted.pop();
  const { length } = wanted.join('/');
  if (!atEnd)
    return wanted.every((part, index) => part === have[index]) ? path.slice(length) : undefined;
  // The empty segment before a leading separator stands for whichever segment is there.
  const tail = have.slice(-wanted.length);
  const fits = wanted.every((part, index) => part === tail[index] || (index === 0 && part === ''));
  return fits && tail.length === wanted.length ? path.slice(0, path.length - length) : undefined;
}

describeCallers('builders', (api) => {
  for (const name of ['stripPrefix', 'stripSuffix']) {
    it(`${name} with anyOf equals the plain list`, () => {
      const texts = fc.array(text, { minLength: 4, maxLength: 4 });
      const entries = fc.array(fc.oneof(literal, text), { maxLength: 30, size: 'max' });
      holds(
        fc.property(texts, entries, (texts, entries) => {
          const indexed = anyOf(entries);
          for (const text of [...texts, ...entries.slice(0, 3)]) {
            expect(api[name](text, indexed)).to.equal(api[name](text, entries));
          }
        }),
      );
    });

    it(`${name} with segments equals comparing arrays of segments`, () => {
      const letters = 'aa.🐙//';
      holds(
        fc.property(
          wordOf(letters, 7),
          fc.array(wordOf(letters, 4), { maxLength: 4 }),
          (path, entries) => {
            const [shortest] = entries
              .map((entry) => lessSegments(path, entry, name === 'stripSuffix'))
              .filter((rest) => rest !== undefined)
              .sort((a, b) => a.length - b.length);
            expect(api[name](path, segments(entries))).to.equal(shortest);
          },
        ),
        3000,
      );
    });
  }
});
