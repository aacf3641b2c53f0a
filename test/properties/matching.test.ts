import { expect } from 'chai';
import fc from 'fast-check';
import { holds, patternKinds, text } from '../support/arbitraries.js';
import { describeCallers } from '../support/callers.js';
import { PATTERN_TAKERS } from '../support/names.js';
import * as reference from '../support/reference.js';

describeCallers('against the reference', (api) => {
  for (const name of PATTERN_TAKERS) {
    for (const [kind, pattern] of Object.entries(patternKinds)) {
      it(`${name} agrees for a ${kind}`, () => {
        const texts = fc.array(text, { minLength: 4, maxLength: 4 });
        holds(
          fc.property(texts, pattern, (texts, pattern) => {
            const third = name.startsWith('replace') ? '$&' : pattern;
            for (const text of texts) {
              expect(api[name](text, pattern, third)).to.deep.equal(
                reference[name](text, pattern, third),
              );
            }
          }),
        );
      });
    }
  }
});
