// One set of cases for every runtime, so it uses nothing but the language, and web streams if present.
import * as plain from 'str-trim-affix';
import { stripAll, stripEach, validateAll } from 'str-trim-affix/batch';
import * as bytes from 'str-trim-affix/bytes';
import * as stream from 'str-trim-affix/stream';

const CALLS = [
  ['trimPrefix', 'foofoo', 'foo', 'foo'],
  ['trimPrefix', 'fox', 'foo', 'fox'],
  ['trimPrefix', '--x', ['-', '--'], 'x'],
  ['trimPrefix', 'v2', Object.freeze(/v/g), '2'],
  ['trimPrefix', 'a\n-b', /^-/m, 'a\n-b'],
  ['trimPrefix', 'bEARER Qz', plain.ignoreCase('Bearer '), 'Qz'],
  ['trimPrefix', '\u212a𐐀x', plain.ignoreCase('k𐐨'), 'x'],
  ['trimSuffix', 'hello', '', 'hello'],
  ['trimSuffix', 'жук.жук', '.жук', 'жук'],
  ['trimSuffix', 'm.d.ts', ['.ts', '.d.ts'], 'm'],
  ['trimSuffix', 'xa{,2}', /a{,2}|b/, 'x'],
  ['trimSuffix', 'avv', new Proxy(/v+/, { get: (target, key) => target[key] }), 'a'],
  ['trimSuffix', '2rem', /px|em|rem/, '2'],
  ['trimSuffix', 'a\r\n', /\n|\r\n/, 'a'],
  ['trimSuffix', 'a-\nb', /-/m, 'a-\nb'],
  ['trimSuffix', 'a-\nb', /-|\+/m, 'a-\nb'],
  ['trimSuffix', 'x"a"', /(["'])a\1/, 'x'],
  ['trimSuffix', '1aaB', /(?<=\d)a+b/i, '1'],
  ['trimSuffix', 'a🐙🐙', /\p{Emoji}+/u, 'a'],
  ['trimSuffix', 'a🐙', /\udc19/u, 'a🐙'],
  ['trimSuffix', 'a🐙', /|x/u, 'a🐙'],
  ['trimSuffix', 'b🐙🐙', /[^a]{2}|x/u, 'b'],
  ['trimSuffix', 'b🐙🐙', /[^a]{2}$|x$/u, 'b'],
  ['trimSuffix', 'f(a) b', /^[^(]+\(([^)]+).*/, ''],
  ['trimSuffix', 'xabb', /[\q{abb|b}]b?/v, 'x'],
  ['trimSuffix', `a${' '.repeat(100_000)}`, /\s+/, 'a'],
  ['stripPrefix', 'a', 'b', undefined],
  ['stripPrefix', 'a', plain.ignoreCase([]), undefined],
  ['stripSuffix', 'a', 'a', ''],
  ['stripCircumfix', '"a"', '"', '"', 'a'],
  ['stripCircumfix', '"', '"', '"', undefined],
  ['trimStartMatches', '112a', /\d?/, 'a'],
  ['trimEndMatches', 'ok🐙🐙', (char) => char === '🐙', 'ok'],
  ['trimEndMatches', 'a\n\r\n\n', /\n|\r\n/m, 'a'],
  ['trimMatches', '##hi##', '#', 'hi'],
  ['hasPrefix', 'ab', '', true],
  ['hasSuffix', 'ab', [], false],
  ['splitPrefix', '+1242', plain.anyOf(new Set(['+1', '+124', '+13'])), ['+124', '2']],
  ['splitSuffix', '20ms', plain.anyOf(['s', 'ms']), ['20', 'ms']],
  ['stripPrefix', '/news-old', plain.segments('/news/'), undefined],
  ['stripPrefix', 'a🐙b', plain.segments('a🐙', '/🐙'), '🐙b'],
  ['stripSuffix', 'x🐙a', plain.segments('🐙a', '🐙'), 'x'],
  ['stripSuffix', '🐙.CO.uk', plain.ignoreCase(plain.segments(['uk', 'co.uk'], '.')), '🐙.'],
  ['replacePrefix', 'ui/a', plain.segments('ui'), (alias) => `@${alias}`, '@ui/a'],
  ['replaceSuffix', 'a.ts', '.ts', '$&', 'a$&'],
  ['ensurePrefix', 'ff', '0x', '0xff'],
  ['ensureSuffix', 'docs/', '/', 'docs/'],
  ['ensureSuffix', 'a.yaml', '.yml', ['.yaml'], 'a.yaml'],
];

try {
  CALLS.push(['trimSuffix', '12PX', new RegExp('(?i:x+)\\d?'), '12P']);
} catch {
  // Node 20 has no modifier groups.
}

const HAS_STREAMS = typeof TransformStream === 'function';

async function collect(source) {
  const chunks = [];
  for await (const chunk of source) chunks.push(chunk);
  return chunks;
}

/** Each way that an entry can trim chunks here, as `(chunks, options) => async iterable`. */
const facesOf = ({ trimChunks, TrimStream }) =>
  HAS_STREAMS
    ? [trimChunks, (chunks, options) => readable(chunks).pipeThrough(new TrimStream(options))]
    : [trimChunks];

function readable(chunks) {
  const start = (controller) => {
    chunks.forEach((chunk) => controller.enqueue(chunk));
    controller.close();
  };
  return new ReadableStream({ start });
}

/** Returns `{ passed, failures }`. */
export async function runCases() {
  const report = { passed: 0, failures: [] };
  async function check(title, run, expected) {
    const outcome = await Promise.resolve()
      .then(run)
      .catch((error) => `throws ${error.name}`);
    const [got, wanted] = [outcome, expected].map((value) => JSON.stringify(value));
    if (got === wanted) report.passed++;
    else report.failures.push(`${title}: expected ${wanted}, got ${got}`.slice(0, 300));
  }

  const installed = () =>
    Object.keys(plain)
      .filter((name) => name in String.prototype)
      .sort();
  await check('no methods at first', installed, []);
  await import('str-trim-affix/register');
  await check('register', installed, ['trimPrefix', 'trimSuffix']);
  await check('main job', () => ' < a > '.trim().trimPrefix('<').trimSuffix('>').trim(), 'a');
  await import('str-trim-affix/register/all');
  await check('register/all', () => installed().length, 16);
  await check('not enumerable', () => Object.keys(String.prototype), []);
  await check('null receiver', () => ''.trimPrefix.call(null, ''), 'throws TypeError');
  const receiver = { toString: () => 'ab', valueOf: () => 'zz' };
  await check('object receiver', () => ''.trimPrefix.call(receiver, 'a'), 'b');
  await check('bad pattern', () => plain.trimSuffix('a', 1), 'throws TypeError');

  for (const [name, text, ...patterns] of CALLS) {
    const expected = patterns.pop();
    await check(`${name} ${patterns}`, () => plain[name](text, ...patterns), expected);
    await check(`method ${name} ${patterns}`, () => text[name](...patterns), expected);
  }

  for (const { TrimStream } of [stream, bytes]) {
    await check(
      'TrimStream',
      () => new TrimStream({ prefix: 'a' }) instanceof globalThis.TransformStream,
      HAS_STREAMS || 'throws TypeError',
    );
  }
  for (const trim of facesOf(stream)) {
    const gives = (chunks, options, expected) =>
      check(`${trim.name} ${chunks}`, () => collect(trim(chunks, options)), expected);
    await gives(['', '\uFEFFhi'], { prefix: '\uFEFF' }, ['hi']);
    await gives(['a`', '`b`', '``'], { suffix: '```' }, ['a', '``b']);
    await gives(['a``'], { suffix: '```' }, ['a', '``']);
    await gives(['7~~', '~   '], { suffix: /~~~\s*/, maxLength: 64 }, ['7']);
    await gives(['1p', 'x'], { suffix: /(?<=\d)px/ }, ['1']);
    await gives(['a>'], { prefix: '<', suffix: '>', paired: true }, ['a>']);
    await gives([new Uint8Array(1)], { prefix: 'a' }, 'throws TypeError');
  }

  const of = (...values) => Uint8Array.from(values);
  await check('bytes', () => bytes.trimSuffix(of(0xc8, 10), ['\n', '\r\n']), of(0xc8));
  await check('bytes of UTF-8', () => bytes.trimMatches(of(0xc3, 0xa9, 1), 'é'), of(1));
  await check('bytes miss', () => bytes.stripPrefix(of(1), of(2)), undefined);
  await check('not bytes', () => bytes.hasPrefix('a', 'a'), 'throws TypeError');
  for (const trim of facesOf(bytes)) {
    const chunks = [of(0xef), of(0xbb, 0xbf, 0xc8, 13), of(1, 10)];
    const options = { prefix: '\uFEFF', suffix: [of(10), '\r\n'], paired: true };
    await check('byte chunks', () => collect(trim(chunks, options)), [of(0xc8), of(13), of(1)]);
  }

  const [ids, affixes] = [['u_1', 'x'], { prefix: 'u_' }];
  const miss = { index: 1, input: 'x', missing: ['prefix'] };
  await check('stripEach', () => stripEach(ids, affixes).next().value, { ok: true, value: '1' });
  await check('stripAll', () => stripAll(ids, affixes), { ok: false, error: miss });
  await check('validateAll', () => validateAll(ids, affixes), { ok: false, error: [miss] });
  return report;
}
