import { expect } from 'chai';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { initialOptions } from '../support/compilers.js';
import { consumer, ROOT, run } from '../support/consumer.js';

// The project's own copies stand in for the manual's `npm install`, so the test needs no network.
const TOOLS = ['.bin/mocha', '@types/mocha', 'ts-node', 'tsx', 'typescript'];

const FILES = {
  'src/bare.ts': `export const bare = (tag: string): string => tag.trimPrefix('v');`,
  'test/setup.ts': `import 'str-trim-affix/register';`,
  'test/unit/bare.test.ts': `import { bare } from '../../src/bare';
    it('gives ' + bare('v1.2'), () => {});`,
};

const manual = readFileSync(join(ROOT, 'docs/functions.md'), 'utf8');

describe("the manual's Mocha command", () => {
  for (const [loader, type, changedOptions] of [
    ['tsx', 'commonjs', {}],
    ['tsx', 'module', {}],
    ['ts-node', 'commonjs', { verbatimModuleSyntax: false, types: ['mocha'] }],
  ]) {
    it(`with ${loader} runs a file that has no import of its own, in a new ${type} project`, () => {
      const folder = `${loader}-${type}`;
      const project = join(consumer().dir, folder);
      const compilerOptions = { ...initialOptions(), ...changedOptions };
      consumer().write(`${folder}/package.json`, JSON.stringify({ type }));
      consumer().write(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
      for (const [name, content] of Object.entries(FILES))
        consumer().write(`${folder}/${name}`, content);
      for (const tool of TOOLS) {
        const link = join(project, 'node_modules', tool);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(join(ROOT, 'node_modules', tool), link);
      }

      const [command] = new RegExp(`^npx mocha --require ${loader}.*`, 'm').exec(manual);
      expect(run('sh', ['-c', command], project))
        .to.include('gives 1.2')
        .and.include('1 passing');
    });
  }
});
