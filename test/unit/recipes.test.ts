import { expect } from 'chai';
import { inspect } from 'node:util';
import { itGives } from '../support/cases.js';
import { recipe } from '../support/recipes.js';

const unchanged = (...inputs) => inputs.map((input) => [input, input]);

const CASES = {
  route: [
    ...['/news', '/news/', 'news'].flatMap((base) => [
      ['/news/a', base, '/a'],
      ['/news', base, '/'],
      ['/news/', base, '/'],
      ['/news?p=2', base, '/?p=2'],
      ['/news#top', base, '/#top'],
      ['/news-old', base, undefined],
      ['/a/news', base, undefined],
    ]),
    ['/news/a//b/?to=//c', '/news', '/a//b/?to=//c'],
    ['/news//x.test', '/news', '/x.test'],
    ['/news/\\x.test', '/news', '/x.test'],
    ['/news/\t/x.test', '/news', '/x.test'],
    ['/my%20app/a', '/my app', '/a'],
    ['/my%20app/a', '/my%20app/', '/a'],
    ['/my app/a b', '/my app', '/a b'],
    ...['/café', '/caf%C3%A9', '/caf%c3%a9/', 'caf%c3%A9'].flatMap((base) => [
      ['/caf%C3%A9/a', base, '/a'],
      ['/caf%c3%a9/a', base, '/a'],
      ['/caf%c3%a9', base, '/'],
      ['/caf%c3%a9/%c3%A9?q=%2f#%2F', base, '/%c3%A9?q=%2f#%2F'],
      ['/caf%c3%a9s', base, undefined],
      ['/CAF%C3%A9/a', base, undefined],
      ['/caf%c3%89/a', base, undefined],
    ]),
    ['/%c3%a9A/a', '/éA', '/a'],
    ['/%c3%a9a/a', '/éA', undefined],
    ['/100%az/a', '/100%AZ', undefined],
    ['/a%2fb/c', '/a/b', undefined],
    ['/100%/a', '/100%', '/a'],
    ['/c++/a', '/c++', '/a'],
    ...['/', '', './'].flatMap((base) => [
      ['/a', base, '/a'],
      ['/', base, '/'],
      ['//x.test', base, '/x.test'],
    ]),
  ],
  subdomain: [
    ...[
      'example.com',
      '.example.com',
      'example.com.',
      '.Example.COM.',
      '*.example.com',
      ' *.example.com.\r\n',
      '\t.example.com ',
    ].flatMap((domain) => [
      ['API.example.com', domain, 'API'],
      ['a.b.EXAMPLE.com.', domain, 'a.b'],
      ['a.example.com.:8443', domain, 'a'],
      [' a.example.com.\n', domain, 'a'],
      ['*.example.com', domain, '*'],
      ['example.com', domain, ''],
      ['notexample.com', domain, undefined],
      ['example.com.x.test', domain, undefined],
      ['a.examplexcom', domain, undefined],
      ['', domain, undefined],
    ]),
    ['a.localhost:3000', 'localhost:3000', 'a'],
    ['a.example.com', '', undefined],
    ['2001:db8::7', '2001:db8::9', undefined],
    ['2001:db8:0:0:0:0:0:7', '2001:db8:0:0:0:0:0:9', undefined],
    ['::1', '::2', undefined],
    ['::1:80', '::1', undefined],
    ['::1', '::1:80', undefined],
    ['2001:db8::7', '2001:DB8::7', ''],
    ['::1', '::1', ''],
    ['[::1]:80', '[::1]', ''],
    ['[::1]', '[::1]:80', ''],
    ['[::1]:80', '[::2]:80', undefined],
    ['127.0.0.1:80', '127.0.0.1', ''],
    ['a.xn--bcher-kva.test', 'bücher.test', undefined],
  ],
  resolve: [
    ...['./src', './src/', './src/*'].flatMap((target) => [
      ...['@', '@/', '@/*'].flatMap((key) => [
        ['@/a/b', { [key]: target }, './src/a/b'],
        ['@acme/ui', { [key]: target }, '@acme/ui'],
      ]),
      ['ui', { ui: target }, './src'],
      ['uid', { ui: target }, 'uid'],
    ]),
    ['ui', { 'ui/*': './ui/*', ui: './ui/index.ts' }, './ui/index.ts'],
    ['ui/a', { 'ui/*': './ui/*', ui: './ui/index.ts' }, './ui/a'],
    ['ui/ssr/a', { 'ui/ssr': './server', 'ui/*': './ui/*' }, './server/a'],
    ['@/a', { '@/*': '*' }, 'a'],
    ['@/a', { '@': '/' }, '/a'],
    ['@', { '@': '/' }, '/'],
    ['@app/a', { '@app/*': './packages/*/src' }, './packages/a/src'],
    ['$lib/$&', { $lib: './lib' }, './lib/$&'],
    ['lodash', { '/': './public' }, 'lodash'],
    ['constructor', {}, 'constructor'],
    ['ui/a/b', { 'ui/*': './ui/*', 'ui/a': './a' }, './a/b'],
    ['react', { '@/*': ['./src/*'], 'none/*': [] }, 'react'],
    ['@/a', { '@/*': ['./src/*', './lib/*'] }, './src/a'],
    ['@/a', { '@/*': ['./src'] }, './src/a'],
    ['@o/ui', { '@o/*': ['./pkg/*'], '@o/ui': ['./ui/index.ts'] }, './ui/index.ts'],
    ['@o/ui/a', { '@o/ui': ['./ui/index.ts'], '@o/*': ['./pkg/*'] }, './pkg/ui/a'],
    ['ui/a', { ui: ['./ui/index.ts'] }, 'ui/a'],
    ['$lib/a', { '*': ['./types/*'], '$lib/*': ['./lib/*'] }, './lib/a'],
    ['~a', { '~*': ['./src/*'] }, './src/a'],
    ['a.css', { '*.css': ['./styles/*.css'] }, 'a.css'],
    ...['.', '..', './util/a', '../a'].flatMap((name) => [
      [name, { '*': ['node_modules/*'] }, name],
      [name, { '*': 'node_modules' }, name],
    ]),
    ['.prisma/client', { '*': ['node_modules/*'] }, 'node_modules/.prisma/client'],
    ['./a', { '*': './lib/*', './a': './b' }, './b'],
    ['./a/c', { '*': './lib/*', './a': './b' }, './b/c'],
    ['../a/c', { '../a/*': ['./b/*'] }, './b/c'],
    ['./ab', { './a': './b' }, './ab'],
    ...['vue/dist/vue.js', ['vue/dist/vue.js']].flatMap((target) => [
      ['vue', { vue$: target }, 'vue/dist/vue.js'],
      ...['vue/a', 'vuex', 'vue$', 'vue$/a'].map((name) => [name, { vue$: target }, name]),
    ]),
    ['vue', { vue: './vue', vue$: './vue.js' }, './vue.js'],
    ['vue/a', { vue$: './vue.js', vue: './vue' }, './vue/a'],
    ['./a', { './a$': './b' }, './b'],
    ['$', { $: './src' }, './src'],
    ['$/a', { $: './src' }, './src/a'],
    ['$$/a', { $$: './src' }, './src/a'],
  ],
  tidy: [
    ['/list/?p=1', '/list?p=1'],
    ['/list///', '/list'],
    ['/a//b/#/c/', '/a//b#/c/'],
    ['/go/?to=https://a.test/', '/go?to=https://a.test/'],
    ['https://a.test/b/?c=/', 'https://a.test/b?c=/'],
    ['docs/', 'docs'],
    ['//', '/'],
    ['https://a.test/', 'https://a.test'],
    ['HTTP://a.test:81///', 'HTTP://a.test:81'],
    ['https://a.test/?p=/', 'https://a.test?p=/'],
    ['//a.test/', '//a.test'],
    ['file:///a/', 'file:///a'],
    ...unchanged('/go?to=/', '/', '', '/?p=1', '/#/', '?a=/', 'https://a.test', 'file:///'),
  ],
  stem: [
    ['a.ts', 'a'],
    ['a.tar.gz', 'a.tar'],
    ['v1.2/a.c++', 'v1.2/a'],
    ['C:\\my files\\a b.TXT', 'C:\\my files\\a b'],
    ['.eslintrc.json', '.eslintrc'],
    ['wait...txt', 'wait..'],
    ['отчёт.док', 'отчёт'],
    ...unchanged(
      '.npmrc',
      'a/.npmrc',
      'a\\.npmrc',
      'v1.2/readme',
      'v1.2\\readme',
      'v1.2/',
      'Mr. Smith',
      'a.',
      '.',
      '..',
      '../..',
      '..a',
      '',
    ),
  ],
  withScheme: [
    ...[
      'a.test',
      'httpd.test',
      'docs/a.md',
      'localhost:3000',
      'localhost:3000/a',
      'nas:5000',
      'tel:112',
      'a.test:80?b',
      '127.0.0.1:80',
      '[::1]:80',
      'a.test/?next=http://b.test',
    ].map((url) => [url, `https://${url}`]),
    [' a.test\n', 'https://a.test'],
    ['//a.test', 'https://a.test'],
    ['//me:pw@a.test', 'https://me:pw@a.test'],
    ...unchanged(
      'HTTP://a.test',
      'https://a.test',
      'git+ssh://a.test',
      'file:///a',
      'mailto:a@b.test',
      'tel:5550100',
      '/a',
      './a.html',
      '../a',
      '..\\a',
      '.',
      '..',
      '.?p=2',
      '?p=2',
      '#top',
      '#a:b',
      '',
    ),
  ],
  token: [
    ['bearer  t', 't'],
    [' BEARER\taB.c= ', 'aB.c='],
    ...['Basic t', 'Bearer', 'Bearer  ', 'Bearert', 'Not Bearer t', '', null, undefined].map(
      (header) => [header, undefined],
    ),
  ],
};

for (const [name, rows] of Object.entries(CASES)) {
  describe(`the recipe ${name}`, () => {
    let run;
    before(async () => (run = await recipe(name)));
    itGives((...args) => run(...args), rows);
  });
}

describe('the recipe blocklist', () => {
  let blocklist;
  before(async () => (blocklist = await recipe('blocklist')));

  const lines = [
    'ads.example # why',
    '## A heading ##',
    '',
    ' \t',
    '  # off.test',
    'Tracker.test.',
    '*.spam.test\t## why',
    '.cookie.test#why, see #2',
    ' _a-b.xn--bcher-kva.test ',
    'zip',
  ];
  const blocked = [
    'ads.example',
    'a.b.ads.example',
    'ADS.Example.',
    'ads.example..',
    'ads.example:443',
    ' ads.example.:443\n',
    'tracker.test',
    'a.spam.test',
    'spam.test',
    'cookie.test',
    '_a-b.xn--bcher-kva.test',
    'a.zip',
  ];
  const allowed = [
    'downloads.example',
    'ads.example.org',
    'example',
    'test',
    'off.test',
    'ok.test..',
    'localhost',
    '.',
    '',
  ];
  for (const [form, file] of Object.entries({
    'no last line break': lines.join('\n'),
    'a last line break': `${lines.join('\n')}\n`,
    'a byte-order mark and CRLF': `\uFEFF${lines.join('\r\n')}\r\n`,
    'a byte-order mark before a comment': `\uFEFF## Title\n${lines.join('\n')}`,
    'CR alone': lines.join('\r'),
  })) {
    it(`blocks the listed domains and no others, from a file with ${form}`, () => {
      expect([...blocked, ...allowed].filter(blocklist(file))).to.deep.equal(blocked);
    });
  }

  describe('with international names', () =>
    itGives(
      (file, host) => blocklist(file)(host),
      [
        ...['bücher.test', 'BÜCHER.test.', '*.bücher.test # shop', 'XN--bcher-kva.test'].flatMap(
          (file) => [
            [file, 'cdn.xn--bcher-kva.test', true],
            [file, 'BÜCHER.test', true],
            [file, ' _a.bücher.test.:443', true],
            [file, 'bu\u0308cher。test。', true],
            [file, 'bucher.test', false],
            [file, 'kochbücher.test', false],
          ],
        ),
        ['例え。テスト', 'xn--r8jz45g.xn--zckzah', true],
        ['i❤.test', 'xn--i-7iq.test', true],
        ['l·l.test', 'xn--ll-0ea.test', true],
        ['\u05d2\u05f3\u05d9\u05e8\u05e4\u05d4.test', 'xn--6dbeo8bt8d.test', true],
        ['\u05e6\u05d4\u05f4\u05dc.test', 'xn--8dbq2a9c.test', true],
        ['\u0f56\u0f7c\u0f51\u0f0b\u0f61\u0f72\u0f42.test', 'xn--nbd4itbt1dwfyc.test', true],
        ['●a.test', 'a.test', false],
        ['●a.test', '●a.test', true],
        ['straße.test', 'strasse.test', false],
        ['straße.test', 'STRASSE.test', false],
        ['ΟΔΟΣ', 'οδοσ', true],
        // Given the whole name, URL would throw, read an address, or drop a part.
        ['xn--a.test', 'ü.xn--a.test', true],
        ['bücher.test', '\ufffd.bücher.test', true],
        ['bücher.123', 'xn--bcher-kva.123', true],
        ['１２３', '123', true],
        ['0x7f.1', '0x7f.1', true],
        ['0x7f.1', '127.0.0.1', false],
        ['bücher.test', 'bücher.test/page', false],
        ['bücher.test', 'me@bücher.test', false],
      ],
    ));

  describe('with a long text', () => {
    // URL ignores soft hyphens, so this is the same name at any length.
    const padded = (name, length) => name.padStart(length, '\u00ad');
    const slowLabel = Array.from({ length: 100_000 }, (_, index) =>
      String.fromCharCode(0x4e00 + (index % 20_000)),
    ).join('');

    it('converts a non-ASCII name of 1,024 units, as a line and as a host', () => {
      const hosts = ['ads.test', padded('ads.test', 1024), padded('ok.test', 1024)];
      expect(hosts.map(blocklist(padded('ads.test', 1024)))).to.deep.equal([true, true, false]);
    });

    for (const [kind, text] of Object.entries({
      'a non-ASCII name of 1,025 units': padded('ok.test', 1025),
      'a listed name with 5,000 soft hyphens': `ad${'\u00ad'.repeat(5000)}s.test`,
      'a label of 20,000 different characters': `${slowLabel}.test`,
      'a long name of short non-ASCII labels': `${'ü.'.repeat(600)}test`,
    })) {
      it(`blocks ${kind} as a host, and refuses it as a line`, () => {
        expect(blocklist('ads.test')(text)).to.equal(true);
        expect(() => blocklist(`ads.test\n${text}`)).to.throw(/line 2\b/);
      });
    }

    it('sets no limit for ASCII', () => {
      const label = 'a'.repeat(5000);
      const hosts = [`${label}.test`, `${label}.ads.test`, `${label}.ok.test`];
      expect(hosts.map(blocklist(`ads.test\n${label}.test`))).to.deep.equal([true, true, false]);
    });

    it('counts neither a comment nor the white space round a name', () => {
      const isBlocked = blocklist(`bücher.test # ${slowLabel}`);
      const hosts = ['bücher.test', 'köche.test'].map((host) => host.padEnd(2000));
      expect(hosts.map(isBlocked)).to.deep.equal([true, false]);
    });
  });

  it('blocks nothing for an empty file', () => {
    expect(allowed.filter(blocklist(''))).to.deep.equal([]);
  });

  for (const line of [
    '127.0.0.1 localhost',
    '0.0.0.0\tads.test # why',
    '||ads.test^',
    '! Title',
    '[Adblock]',
    ...['##', '#@#', '#?#', '#$#', '#@$?#', '#%#'].map((mark) => `news.test${mark}.ad`),
    'news.test###ad',
    'https://ads.test',
    'ads.test/#a',
    'ads.test:80',
    'address=/ads.test/#',
    'bücher.test/page',
    'bücher.test\\page',
    'bücher.test／page',
    'bücher.test?',
    'bücher.test:80',
    'bücher.test##.ad',
    'me@bücher.test',
    '||bücher.test^',
    '0.0.0.0 bücher.test',
    'bü\tcher.test',
    'bü%63her.test',
    'bücher..test',
    'b\ufffdcher.test',
    'a.test\u00a0b.test',
    'a.test、b.test',
    '“a.test”',
    '\u200b',
    'a.test,b.test',
    'ads.*.test',
    '*ads.test',
    'a..test',
    '*',
    '*.',
    '.',
  ]) {
    it(`refuses the line ${inspect(line)}, and gives its number`, () => {
      expect(() => blocklist(`# list\r\n\r\na.test\r\n${line}\r\n`)).to.throw(/line 4\b/);
    });
  }

  it('takes 50,000 lines', () => {
    const file = Array.from({ length: 50_000 }, (_, index) => `d${index}.test\n`).join('');
    expect(['a.d49999.test', 'd50000.test'].map(blocklist(file))).to.deep.equal([true, false]);
  });
});

describe('the recipe unfence', () => {
  let unfence;
  before(async () => (unfence = await recipe('unfence')));

  const longSpan = `\`${'a'.repeat(70)}\``;
  const answers = [
    ['```json{\n"a":1}\n```', '{\n"a":1}'],
    ['```JSON[1]```', '[1]'],
    ['```json {"a":1}```', '{"a":1}'],
    ['``` json\t[1] ```', '[1]'],
    ['```json [package.json]\n{}\n```', '[package.json]\n{}'],
    ['\r\n```c++\r\nf();\r\n```\r\n', 'f();'],
    ['``` c# \n  f();\n  ```', '  f();'],
    ['```\nlast word```', 'last word'],
    ['````\nlast word````', 'last word'],
    ['```\nuse `a````', 'use `a`'],
    [`\`\`\`\n${longSpan}\`\`\``, longSpan],
    ['````md\n```js\na\n```\n````\n', '```js\na\n```'],
    ['```\n```', ''],
    ['```json\n{"cut":', '{"cut":'],
    ['```sh\nls\n```\nThat lists it.', 'ls\n```\nThat lists it.'],
    ...unchanged(
      'Run:\n```sh\nls\n```',
      '```{"a":\n1}```',
      '```42\n```',
      '```SELECT 1\n```',
      '```js title="a"\nb\n```',
      '```true```',
      '```json is a format```',
      '``\na\n``',
      ' plain \n',
      '',
    ),
  ];
  it('counts a null or undefined token as empty', async () => {
    async function* deltas() {
      yield* [undefined, '``', null, '`json\n[1]\n```', null];
    }
    expect([await unfence(deltas()), await unfence([null])]).to.deep.equal(['[1]', '']);
  });

  for (const [answer, expected] of answers) {
    it(`turns ${inspect(answer)} into ${inspect(expected)}, whole or letter by letter`, async () => {
      expect([await unfence([answer]), await unfence([...answer])]).to.deep.equal([
        expected,
        expected,
      ]);
    });
  }
});
