import { expect } from 'chai';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { initialOptions } from '../support/compilers.js';
import { consumer, ROOT, run } from '../support/consumer.js';
import { quoteFrom } from '../support/examples.js';

const FILES = {
  'src/bare.ts': `export const bare = (tag: string): string => tag.trimPrefix('v');`,
  'test/setup.ts': `import 'str-trim-affix/register';`,
  'test/unit/bare.test.ts': `import assert from 'node:assert';
    import { bare } from '../../src/bare';
    it('drops the v', () => assert.strictEqual(bare('v1.2'), '1.2'));`,
};

const types = JSON.parse(quoteFrom('docs/functions.md', /`"types": (.*?)`/));

describe("the manual's Mocha command", () => {
  for (const [loader, type, changedOptions] of [
    ['tsx', 'commonjs', {}],
    ['tsx', 'module', {}],
    ['ts-node', 'commonjs', { verbatimModuleSyntax: false, types }],
  ]) {
    it(`with ${loader} runs a file that has no import of its own, in a new ${type} project`, () => {
      const folder = `${loader}-${type}`;
      const project = join(consumer().dir, folder);
      const compilerOptions = { ...initialOptions(), ...changedOptions };
      consumer().write(`${folder}/package.json`, JSON.stringify({ type }));
      consumer().write(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
      for (const [name, content] of Object.entries(FILES))
        consumer().write(`${folder}/${name}`, content);

      const steps = new RegExp(`^npm install -D (.*\\nnpx mocha --require ${loader}.*)`, 'm');
      const [packages, command] = quoteFrom('docs/functions.md', steps).split('\n');
      // The project's own copies stand in for that `npm install`, so the test needs no network.
      for (const tool of ['.bin/mocha', ...packages.replace(/@\d+/g, '').split(' ')]) {
        const link = join(project, 'node_modules', tool);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(join(ROOT, 'node_modules', tool), link);
      }

      expect(run('sh', ['-c', command], project)).to.include('1 passing');
    });
  }
});
