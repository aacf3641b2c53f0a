// Run by .ci/portable, which installs the runtimes. One that is missing fails its test.
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { consumer, ROOT, run } from '../support/consumer.js';
import { installTranspiled, loadTool, LOOSE_TRANSPILERS, pathOfTool } from './tools.js';

const RUNTIMES = {
  'Node 20': ['node-20/bin/node'],
  'Node 24': ['node-24/bin/node'],
  'Node 26': ['node-26/bin/node'],
  'Node 26, with RegExps unoptimised': ['node-26/bin/node', '--no-regexp-optimization'],
  Bun: ['.bin/bun', '--no-install'],
  Deno: ['.bin/deno', 'run', '--allow-read', '--no-remote'],
};

function expectAllPassed({ passed, failures }) {
  expect(failures).to.deep.equal([]);
  expect(passed).to.be.above(80);
}

describe('the packed package', () => {
  before(() => {
    const { dir, write } = consumer();
    write('cases.mjs', readFileSync(join(__dirname, 'cases.mjs')));
    write(
      'main.mjs',
      `import { runCases } from './cases.mjs'; console.log(JSON.stringify(await runCases()));`,
    );
    write(
      'main.cjs',
      `require('str-trim-affix/register'); console.log('<a>'.trimPrefix('<').trimSuffix('>'));`,
    );
    const output = { outfile: 'bundle.mjs', bundle: true, minify: true, format: 'esm' };
    buildSync({ absWorkingDir: dir, entryPoints: ['cases.mjs'], ...output });
  });

  for (const [runtime, [binary, ...args]] of Object.entries(RUNTIMES)) {
    it(`passes on ${runtime}`, () => {
      const execute = (file) => run(pathOfTool(binary), [...args, file], consumer().dir);
      expectAllPassed(JSON.parse(execute('main.mjs')));
      expect(execute('main.cjs')).to.equal('a');
    });
  }

  it('takes an entry of a million units on Bun, which can compile it', () => {
    const { dir, write } = consumer();
    const code = `const { ignoreCase, segments, trimPrefix } = require('str-trim-affix');
      const entry = 'a'.repeat(1e6);
      console.log([ignoreCase, segments].map((build) => trimPrefix(entry + '/b', build(entry))).join());`;
    const [binary, ...args] = RUNTIMES.Bun;
    expect(run(pathOfTool(binary), [...args, write('long.cjs', code)], dir)).to.equal('/b,/b');
  });

  it('passes where the language alone is there, as under jsdom and on Hermes', () => {
    const { dir, write, node } = consumer();
    const output = { outfile: 'script.js', bundle: true, globalName: 'cases' };
    buildSync({ absWorkingDir: dir, entryPoints: ['cases.mjs'], ...output });
    const code = `const script = require('fs').readFileSync('script.js', 'utf8');
      require('vm').runInNewContext(script + 'cases.runCases()').then(JSON.stringify).then(console.log);`;
    expectAllPassed(JSON.parse(node(write('bare.cjs', code))));
  });

  for (const [transpiler, transpile] of Object.entries(LOOSE_TRANSPILERS)) {
    it(`passes after ${transpiler} in loose mode`, () => {
      const { dir, node } = consumer();
      installTranspiled(transpiler, transpile);
      for (const name of ['cases.mjs', 'main.mjs'])
        cpSync(join(dir, name), join(dir, transpiler, name));
      expectAllPassed(JSON.parse(node(join(transpiler, 'main.mjs'))));
    });
  }

  describe('in Chromium', () => {
    let server, browser;

    function page() {
      const base = '/node_modules/str-trim-affix';
      const { exports } = JSON.parse(
        readFileSync(join(consumer().dir, base, 'package.json'), 'utf8'),
      );
      const imports = Object.entries(exports).map(([path, target]) => [
        join('str-trim-affix', path),
        join(base, target.import?.default ?? target),
      ]);
      return `<script type="importmap">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>`;
    }

    before(async () => {
      server = createServer(async ({ url }, response) => {
        if (url === '/') return response.setHeader('content-type', 'text/html').end(page());
        const script = await readFile(join(consumer().dir, url)).catch(() => undefined);
        response.writeHead(script ? 200 : 404, { 'content-type': 'text/javascript' }).end(script);
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const { chromium } = loadTool('playwright-core');
      const executablePath = process.env.CHROMIUM ?? run('which', ['chromium'], ROOT);
      browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    });

    after(async () => {
      await browser?.close();
      server?.close();
    });

    for (const [form, file] of [
      ['as unbundled ESM', 'cases.mjs'],
      ['bundled', 'bundle.mjs'],
    ]) {
      it(`passes ${form}`, async () => {
        const tab = await browser.newPage();
        await tab.goto(`http://127.0.0.1:${server.address().port}/`);
        expectAllPassed(
          await tab.evaluate(`import('/${file}').then(({ runCases }) => runCases())`),
        );
      });
    }
  });
});
