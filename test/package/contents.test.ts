import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile } from '../support/compilers.js';
import { consumer, ROOT, run } from '../support/consumer.js';
import { ENTRIES } from '../support/programs.js';

const installed = (...path) => join(consumer().dir, 'node_modules/str-trim-affix', ...path);

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** Where an editor's go-to-definition leads from the start of the second line. */
function definitionIn(name, code) {
  const file = join(consumer().dir, 'editor', name);
  consumer().write(`editor/${name}`, code);
  consumer().write('editor/tsconfig.json', '{ "compilerOptions": { "module": "nodenext" } }');
  const input = ['open', 'definition']
    .map((command, seq) => ({ seq, command, arguments: { file, line: 2, offset: 1 } }))
    .map((request) => `${JSON.stringify({ type: 'request', ...request })}\n`)
    .join('');
  const server = join(ROOT, 'node_modules/typescript/bin/tsserver');
  const output = execFileSync(process.execPath, [server, '--disableAutomaticTypingAcquisition'], {
    input,
    encoding: 'utf8',
  });
  return JSON.parse(output.split('\n').find((line) => line.includes('"command":"definition"')))
    .body[0].file;
}

describe('the contents of the package', () => {
  it('are the build with its subpaths, the source, the types, the manual and the licence', () => {
    const files = run('tar', ['-tzf', consumer().tarball], ROOT).split('\n');
    const topLevel = new Set(files.map((file) => file.split('/')[1]));
    expect([...topLevel]).to.have.members([
      'LICENSE',
      'README.md',
      'package.json',
      'dist',
      'docs',
      'src',
      'types',
      'register',
      'stream',
      'batch',
      'bytes',
    ]);
  });

  it('include no declaration file that a program cannot reach', () => {
    const code = ENTRIES.map((entry) => `import '${entry}';`).join('');
    const read = compile('6', [consumer().write('all.mts', code)], {
      lib: ['es2022', 'dom'],
      listFiles: true,
    });
    const declarations = readdirSync(installed(), { recursive: true }).filter((file) =>
      file.includes('.d.ts'),
    );
    expect(declarations).to.include('dist/index.d.ts.map');
    expect(
      declarations.filter((file) => !read.includes(`str-trim-affix/${file.replace(/\.map$/, '')}`)),
    ).to.deep.equal([]);
  });

  it('include a package.json that tools can load', () => {
    const name = consumer().node('-p', `require('str-trim-affix/package.json').name`);
    expect(name).to.equal('str-trim-affix');
  });

  it('hold the target of every link in the manual', () => {
    const pages = ['README.md', ...readdirSync(installed('docs')).map((name) => `docs/${name}`)];
    const links = pages.flatMap((page) => {
      const prose = readFileSync(installed(page), 'utf8').replace(/(`+).*?\1/gs, '');
      return [...prose.matchAll(/]\(([^)#]*)#?(.*?)\)/g)].map(([, path, anchor]) => ({
        file: path ? installed(dirname(page), path) : installed(page),
        anchor,
      }));
    });
    expect(links).to.have.length.above(8);
    const dead = links.filter(
      ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
    );
    expect(dead).to.deep.equal([]);
  });

  for (const [name, entry, symbol] of [
    ['use.mts', 'str-trim-affix', 'stripPrefix'],
    ['use.mts', 'str-trim-affix', 'segments'],
    ['use.mts', 'str-trim-affix/bytes', 'trimMatches'],
    ['use.cts', 'str-trim-affix/batch', 'stripAll'],
  ]) {
    it(`let go-to-definition reach the source of ${symbol} from ${name}`, () => {
      const file = definitionIn(name, `import { ${symbol} } from '${entry}';\n${symbol};`);
      expect(file).to.include('str-trim-affix/src/');
      expect(readFileSync(file, 'utf8')).to.include(`export function ${symbol}`);
    });
  }

  it('pass publint and Are the Types Wrong', () => {
    const check = (tool, ...args) =>
      run(join(ROOT, 'node_modules/.bin', tool), [...args, consumer().tarball], ROOT);
    expect(check('publint', 'run', '--strict')).to.include('All good');
    expect(check('attw', '--no-definitely-typed')).to.include('No problems found');
  });
});
