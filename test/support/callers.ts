import * as functions from '../../src/index.js';
import '../../src/register-all.js';
import '../../src/register.js';

const methods = new Proxy(
  {},
  {
    get:
      (_, name) =>
      (text, ...patterns) =>
        text[name](...patterns),
  },
);

/** Declares one suite for each way of calling. Both take the text first. */
export function describeCallers(title, suite) {
  describe(`${title}, as functions`, () => suite(functions));
  describe(`${title}, as methods`, () => suite(methods));
}
