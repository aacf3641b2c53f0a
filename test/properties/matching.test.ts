import { expect } from 'chai';
import fc from 'fast-check';
import { holds, patternKinds, text } from '../support/arbitraries.js';
import { describeCallers } from '../support/callers.js';
import { NAMES } from '../support/names.js';
import * as reference from '../support/reference.js';

describeCallers('against the reference', (api) => {
  for (const name of NAMES) {
    for (const [kind, pattern] of Object.entries(patternKinds)) {
      it(`${name} agrees for a ${kind}`, () => {
        const texts = fc.array(text, { minLength: 4, maxLength: 4 });
        holds(
          fc.property(texts, pattern, (texts, pattern) => {
            for (const text of texts) {
              expect(api[name](text, pattern, pattern)).to.equal(
                reference[name](text, pattern, pattern),
              );
            }
          }),
        );
      });
    }
  }
});
