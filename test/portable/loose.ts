// Loose transpiling changes what some syntax means: a template literal becomes `+`, and a string is
// destructured by code unit. So seeded calls must give the same in a loose build as in the plain one.
import { expect } from 'chai';
import fc from 'fast-check';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { holds, list, literal, pattern, text } from '../support/arbitraries.js';
import { affixesOf, cut, sizes } from '../support/chunking.js';
import { CORE_NAMES, NAMES } from '../support/names.js';
import { collect } from '../support/streams.js';
import { installTranspiled, LOOSE_TRANSPILERS } from './tools.js';

const oneOf = fc.constantFrom;

async function load(folder, transpile) {
  const build = installTranspiled(folder, transpile);
  const entry = (name) => import(pathToFileURL(join(build, `${name}.js`)).href);
  async function methodsOf(name) {
    await entry(name);
    return Object.fromEntries(NAMES.map((name) => [name, String.prototype[name]]));
  }
  const [main, batch, stream, bytes] = await Promise.all(
    ['index', 'batch', 'stream', 'bytes'].map(entry),
  );
  return {
    main,
    batch,
    stream,
    bytes,
    all: await methodsOf('register-all'),
    register: await methodsOf('register'),
  };
}

/** An object that `+` and a template literal convert differently. */
const twoFaced = (text) => ({ toString: () => text, valueOf: () => 'other' });

const receiver = fc.oneof(
  text,
  text.map(twoFaced),
  text.map((text) => ({ [Symbol.toPrimitive]: (hint) => text + hint })),
  text.map(Object),
  oneOf(null, undefined, 12, Symbol('a')),
);

// Each pattern is drawn as `[builder, ...arguments]`, so that a build uses its own builders.
const BUILD = {
  none: (_, pattern) => pattern,
  anyOf: (main, entries) => main.anyOf(new Set(entries)),
  ignoreCase: (main, entries) => main.ignoreCase(entries),
  segments: (main, entries, separators) => main.segments(entries, separators),
  both: (main, entries, separators) => main.ignoreCase(main.segments(entries, separators)),
};
const built = (main, [builder, ...args]) => BUILD[builder](main, ...args);

const casedBeyondFFFF = literal.map((literal) => literal.replaceAll('A', '𐐀'));
const entries = fc.oneof(literal, list, casedBeyondFFFF);
const builderCall = fc.oneof(
  fc.tuple(oneOf('anyOf', 'ignoreCase'), entries),
  fc.tuple(oneOf('segments', 'both'), entries, oneOf(undefined, 'b', '🐙', '|🐙', '𐐀', '\ud83d')),
);
const anyPattern = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(oneOf('none'), pattern) },
  { weight: 5, arbitrary: builderCall },
  fc.tuple(oneOf('none'), oneOf(undefined, null, 1, [1], twoFaced('a'))),
);
const builtAffixes = (main, { prefix, suffix, paired }) => ({
  prefix: prefix && built(main, prefix),
  suffix: suffix && built(main, suffix),
  paired,
});

const bytePattern = fc.oneof(
  literal,
  list,
  literal.map((literal) => Buffer.from(literal)),
);

/** A function's name, and what its arguments after the text are made from. */
const call = fc.tuple(oneOf(...NAMES), anyPattern, anyPattern, literal);
function argumentsOf(main, [name, first, second, literal]) {
  if (name.startsWith('ensure')) return [literal, built(main, first)];
  return [built(main, first), name.startsWith('replace') ? literal : built(main, second)];
}

// Each has what to draw, and then what to do with that in one build.
const USES = {
  builders: [[builderCall], ({ main }, call) => built(main, call)],
  functions: [
    [text, call],
    ({ main }, text, call) => main[call[0]](text, ...argumentsOf(main, call)),
  ],
  methods: [
    [oneOf('register', 'all'), receiver, call],
    (build, entry, receiver, call) =>
      build[entry][call[0]].apply(receiver, argumentsOf(build.main, call)),
  ],
  batches: [
    [oneOf('stripAll', 'validateAll'), list, affixesOf(anyPattern)],
    ({ main, batch }, name, items, affixes) =>
      batch[name](new Set(items), builtAffixes(main, affixes)),
  ],
  streams: [
    [text, sizes, affixesOf(anyPattern), oneOf(undefined, 3, 30)],
    ({ main, stream }, text, sizes, affixes, maxLength) =>
      collect(stream.trimChunks(cut(text, sizes), { ...builtAffixes(main, affixes), maxLength })),
  ],
  bytes: [
    [oneOf(...CORE_NAMES), text, bytePattern, bytePattern],
    ({ bytes }, name, text, ...patterns) => bytes[name](Buffer.from(text), ...patterns),
  ],
  'streams of bytes': [
    [list, affixesOf(bytePattern)],
    ({ bytes }, chunks, options) =>
      collect(
        bytes.trimChunks(
          chunks.map((chunk) => Buffer.from(chunk)),
          options,
        ),
      ),
  ],
};

let plainBuild;
const loadPlain = () => (plainBuild ??= load('plain', (code) => code));

for (const [transpiler, transpile] of Object.entries(LOOSE_TRANSPILERS)) {
  describe(`after ${transpiler} in loose mode`, () => {
    let plain, loose;
    before(async () => {
      plain = await loadPlain();
      loose = await load(`loose-${transpiler}`, transpile);
    });

    for (const [title, [arbitraries, use]] of Object.entries(USES)) {
      it(`${title} give the plain build's results and errors`, async () => {
        const runs = 5000;
        let results = 0;
        const outcomeOf = async (build, drawn) => {
          try {
            return { result: await use(build, ...drawn) };
          } catch (error) {
            return { error: String(error) };
          }
        };
        await holds(
          fc.asyncProperty(fc.tuple(...arbitraries), async (drawn) => {
            const expected = await outcomeOf(plain, drawn);
            expect(await outcomeOf(loose, drawn)).to.deep.equal(expected);
            if ('result' in expected) results++;
          }),
          runs,
        );
        // A mistake in a use would throw alike in both builds.
        expect(results).to.be.above(runs / 3);
      });
    }
  });
}
