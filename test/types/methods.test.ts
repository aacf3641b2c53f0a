// The global declarations are written by hand, so nothing else ties them to the functions.
import { expect } from 'chai';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/consumer.js';
import { BUILDERS } from '../support/names.js';

describe('the declared methods', () => {
  let functions, methods;

  before(() => {
    const files = ['src/index.ts', 'types/register-all.d.ts'].map((file) => join(ROOT, file));
    const options = {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    };
    const program = ts.createProgram(files, options);
    const checker = program.getTypeChecker();

    function describeParameter(parameter) {
      const type = checker.getTypeOfSymbol(parameter);
      const widest = type.isTypeParameter() ? type.getConstraint() : type;
      const mark = checker.isOptionalParameter(parameter.valueDeclaration) ? '?' : '';
      return `${parameter.name}${mark}: ${checker.typeToString(widest)}`;
    }

    // A method cannot narrow its receiver, so a function's type predicate counts as `boolean`.
    const describeResult = (signature) =>
      checker.typeToString(signature.getReturnType(), undefined, ts.TypeFormatFlags.NoTruncation);

    /** By name, the overloads that differ from the one before, less the first `skipped` parameters of each. */
    const overloadsOf = (symbols, skipped) =>
      Object.fromEntries(
        symbols.map((symbol) => {
          const overloads = checker.getTypeOfSymbol(symbol).getCallSignatures();
          const described = overloads.map((signature) => {
            const parameters = signature.parameters.slice(skipped).map(describeParameter);
            return `(${parameters.join(', ')}): ${describeResult(signature)}`;
          });
          return [symbol.name, described.filter((text, index) => text !== described[index - 1])];
        }),
      );

    const main = checker.getSymbolAtLocation(program.getSourceFile(files[0]));
    const exported = checker.getPropertiesOfType(checker.getTypeOfSymbol(main));
    functions = overloadsOf(
      exported.filter(({ name }) => !BUILDERS.includes(name)),
      1,
    );

    const isOurs = ({ valueDeclaration }) =>
      !program.isSourceFileDefaultLibrary(valueDeclaration.getSourceFile());
    methods = overloadsOf(checker.getStringType().getApparentProperties().filter(isOurs), 0);
  });

  it('are the functions, with the same results, and the same parameters but for the text', () => {
    expect(functions).to.include.keys('trimPrefix', 'ensureSuffix');
    expect(methods).to.deep.equal(functions);
  });
});
