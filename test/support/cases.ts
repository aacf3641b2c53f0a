import { expect } from 'chai';
import { inspect } from 'node:util';

/** Declares a test for each `[...args, expected]` row. */
export function itGives(call, rows) {
  for (const row of rows) {
    const args = row.slice(0, -1);
    it(`(${args.map((arg) => inspect(arg)).join(', ')}) gives ${inspect(row.at(-1))}`, () => {
      expect(call(...args)).to.deep.equal(row.at(-1));
    });
  }
}
