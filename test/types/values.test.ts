// A new parameter or overload can break a program that uses a function as a value, although every
// direct call still works. So each such use is compiled, run, and compared with the direct call.
import { expect } from 'chai';
import * as batch from '../../src/batch.js';
import * as bytes from '../../src/bytes.js';
import * as main from '../../src/index.js';
import * as stream from '../../src/stream.js';
import { compile, COMPILERS } from '../support/compilers.js';
import { consumer } from '../support/consumer.js';
import { BUILDERS } from '../support/names.js';

const HEADER = `
  import * as main from 'str-trim-affix';
  import * as batch from 'str-trim-affix/batch';
  import * as bytes from 'str-trim-affix/bytes';
  import 'str-trim-affix/register/all';
  import * as stream from 'str-trim-affix/stream';
  const text: string = '/docs/', affix: string = '/d', data = Uint8Array.of(47, 100, 47);
  const affixes = { prefix: affix };

  async function show(use: string, result: any) {
    const parts: unknown[] = [];
    if (result?.next) for await (const part of result) parts.push(part);
    else parts.push(result instanceof RegExp ? String(result) : result);
    console.log(JSON.stringify([use, parts]));
  }`;

const TRIMS = ['trimPrefix', 'trimSuffix'];
const REPEATS = ['trimStartMatches', 'trimEndMatches', 'trimMatches'];
const STRIPS = ['stripPrefix', 'stripSuffix'];
const TESTS = ['hasPrefix', 'hasSuffix'];
const ENSURES = ['ensurePrefix', 'ensureSuffix'];

// What holds them, the names that a program may choose between, and their arguments.
const FUNCTIONS = [
  ...[TRIMS, REPEATS, STRIPS, TESTS].flatMap((names) => [
    ['main', names, ['text', 'affix']],
    ['bytes', names, ['data', 'affix']],
  ]),
  ['main', ['stripCircumfix'], ['text', 'affix', `'/'`]],
  ['bytes', ['stripCircumfix'], ['data', 'affix', `'/'`]],
  ['main', ['splitPrefix', 'splitSuffix'], ['text', 'affix']],
  ['main', ['replacePrefix', 'replaceSuffix'], ['text', 'affix', `'!'`]],
  ['main', ENSURES, ['text', `'!'`]],
  ['main', ['ignoreCase'], ['affix']],
  ['main', ['segments'], ['text', `'/'`]],
  ['main', ['anyOf'], ['[affix]']],
  ['batch', ['stripEach', 'stripAll', 'validateAll'], ['[text]', 'affixes']],
  ['stream', ['trimChunks'], ['[text]', 'affixes']],
  ['bytes', ['trimChunks'], ['[data]', 'affixes']],
];
const METHODS = FUNCTIONS.filter(
  ([holder, [name]]) => holder === 'main' && !BUILDERS.includes(name),
).map(([, names, args]) => ['text', names, args.slice(1)]);

// These have always had overloads that give a wrapper's parameters no types.
const ANNOTATED = {
  'main.hasPrefix': '(a0: string, a1: main.Pattern): a0 is any',
  'main.hasSuffix': '(a0: string, a1: main.Pattern): a0 is any',
  'main.anyOf': '(a0: Iterable<string> & object)',
};

/** Expressions that all give the same, the direct call first. */
function usesOf(holder, name, names, args) {
  const value = `${holder}.${name}`;
  const parameters = args.map((_, index) => `a${index}`);
  const wrapper =
    holder === 'text'
      ? `function (this: any, ${parameters}) { return this.${name}(${parameters}) }`
      : `${ANNOTATED[value] ?? `(${parameters})`} => ${value}(${parameters})`;
  const reduces = holder === 'main' && [...TRIMS, ...REPEATS, ...ENSURES].includes(name);
  return [
    `${value}(${args})`,
    `${holder}['${name}' as '${names.join(`' | '`)}'](${args})`,
    `((wrapper: typeof ${value}) => wrapper.call(${holder}, ${args}))(${wrapper})`,
    `[${args.at(-1)}].map(${value}.bind(${[holder, ...args.slice(0, -1)]}))[0]`,
    ...(reduces
      ? [`[${args}].reduce(${value})`, `[${args.toReversed()}].reduceRight(${value})`]
      : []),
  ];
}

const groups = [...FUNCTIONS, ...METHODS].flatMap(([holder, names, args]) =>
  names.map((name) => usesOf(holder, name, names, args)),
);
const program = [HEADER, ...groups.flat().map((use) => `await show("${use}", ${use});`)].join('\n');

describe('every function, builder and method, used as a value', () => {
  it('is among the cases', () => {
    const exported = Object.entries({ main, batch, bytes, stream }).flatMap(([holder, entry]) =>
      Object.keys(entry).map((name) => `${holder}.${name}`),
    );
    const covered = FUNCTIONS.flatMap(([holder, names]) =>
      names.map((name) => `${holder}.${name}`),
    );
    expect(covered).to.have.members(exported.filter((name) => !name.endsWith('.TrimStream')));
  });

  for (const version of Object.keys(COMPILERS)) {
    it(`compiles on TypeScript ${version}, and gives what a direct call gives`, () => {
      const { write, node } = consumer();
      const options = { lib: ['es2022', 'dom'], noEmit: false };
      expect(compile(version, [write('values.mts', program)], options)).to.equal('');

      const lines = node('values.mjs').split('\n');
      const results = new Map(lines.map((line) => JSON.parse(line)));
      expect(lines).to.have.length(groups.flat().length);
      for (const [direct, ...uses] of groups) {
        for (const use of uses) expect(results.get(use), use).to.deep.equal(results.get(direct));
      }
    });
  }
});
