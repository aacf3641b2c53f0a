import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { consumer, ROOT, run } from '../support/consumer.js';
import { BUILDERS, CORE_NAMES, NAMES } from '../support/names.js';
import { execute, INSTALLED, LOADERS } from '../support/programs.js';

const MAIN_JOB = `console.log(' < https://example.com/ > '.trim().trimPrefix('<').trimSuffix('>').trim());`;

const ENTRIES = {
  'str-trim-affix/bytes': { exports: [...CORE_NAMES, 'trimChunks', 'TrimStream'], installs: [] },
  'str-trim-affix/stream': { exports: ['trimChunks', 'TrimStream'], installs: [] },
  'str-trim-affix/batch': { exports: ['stripEach', 'stripAll', 'validateAll'], installs: [] },
  'str-trim-affix': { exports: [...NAMES, ...BUILDERS], installs: [] },
  'str-trim-affix/register/all': { exports: [], installs: NAMES },
  'str-trim-affix/register': { exports: [], installs: ['trimPrefix', 'trimSuffix'] },
};

function bundle(contents, options = {}) {
  const { dir } = consumer();
  const stdin = { contents, resolveDir: dir };
  return buildSync({
    stdin,
    absWorkingDir: dir,
    bundle: true,
    minify: true,
    write: false,
    ...options,
  }).outputFiles[0].text;
}

describe('the installed package', () => {
  for (const [extension, load] of Object.entries(LOADERS)) {
    it(`does the main job from .${extension}`, () => {
      const output = execute(`main.${extension}`, load('str-trim-affix/register') + MAIN_JOB);
      expect(output).to.equal('https://example.com/');
    });

    for (const [entry, { exports, installs }] of Object.entries(ENTRIES)) {
      it(`exports and installs only what ${entry} names, from .${extension}`, () => {
        const report = `console.log(JSON.stringify([Object.keys(loaded), ${INSTALLED}]));`;
        const [exported, installed] = JSON.parse(
          execute(`entry.${extension}`, load(entry) + report),
        );
        expect(exported).to.have.members(exports);
        expect(installed).to.have.members(installs);
      });
    }
  }

  it('loads as ESM and as CommonJS in one process', () => {
    const code = `require('str-trim-affix/register');
      import('str-trim-affix/register').then(() => { ${MAIN_JOB} });`;
    expect(execute('both.cjs', code)).to.equal('https://example.com/');
  });

  for (const load of [`import 'str-trim-affix/register';`, `require('str-trim-affix/register');`]) {
    it(`survives bundling and minifying ${load}`, () => {
      const checks = `
        console.log(''.trimPrefix.name);
        try { ''.trimPrefix.call(null, '') } catch (error) { console.log(error.name) }`;
      const output = execute('bundle.cjs', bundle(load + MAIN_JOB + checks));
      expect(output.split('\n')).to.deep.equal(['https://example.com/', 'trimPrefix', 'TypeError']);
    });
  }

  it('keeps register/all through a bundler, and none of its extras in register', () => {
    const all = bundle(`import 'str-trim-affix/register/all'; console.log(${INSTALLED}.length)`);
    expect(execute('all.cjs', all)).to.equal('16');
    for (const load of Object.values(LOADERS)) {
      const code = bundle(load('str-trim-affix/register'), { minify: false });
      expect(NAMES.filter((name) => code.includes(`function ${name}`))).to.deep.equal([
        'trimPrefix',
        'trimSuffix',
      ]);
    }
  });

  it("matches through the index of anyOf with another format's methods", () => {
    const code = `require('str-trim-affix/register');
      import('str-trim-affix').then(({ anyOf }) => {
        const list = new Proxy(anyOf(['a']), { get: (list, key) => { if (key === '0') throw key; return list[key] } });
        console.log('ab'.trimPrefix(list));
      });`;
    expect(execute('index.cjs', code)).to.equal('b');
  });

  it('brings no stream or batch code with the other entries', () => {
    const marks = /TransformStream|maxLength|misspelt/;
    const bundleOf = (entry) => bundle(`require('str-trim-affix${entry}')`);
    for (const entry of ['', '/register', '/register/all'])
      expect(bundleOf(entry)).not.to.match(marks);
    for (const entry of ['/stream', '/batch']) expect(bundleOf(entry)).to.match(marks);
  });

  it('brings no code for bytes with the other entries', () => {
    for (const entry of Object.keys(ENTRIES)) {
      expect(/subarray|fromCharCode/.test(bundle(`require('${entry}')`))).to.equal(
        entry.endsWith('/bytes'),
      );
    }
  });
});

describe('the example', () => {
  it('prints each link unwrapped', () => {
    consumer(); // packing builds dist/, which the example imports
    const lines = run('npm', ['run', '--silent', 'example'], ROOT).split('\n');
    expect(lines.map((line) => line.split('-> ')[1])).to.deep.equal(
      Array(3).fill('https://example.com/'),
    );
  });
});
