import { expect } from 'chai';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { consumer, ROOT, run } from '../support/consumer.js';

// The project's own copies stand in for the manual's `npm install`, so the test needs no network.
const TOOLS = ['.bin/mocha', '@types/mocha', 'ts-node', 'typescript'];

const FILES = {
  'package.json': '{ "private": true }',
  'tsconfig.json': '{ "compilerOptions": { "types": ["mocha"] } }',
  'src/bare.ts': `export const bare = (tag: string): string => tag.trimPrefix('v');`,
  'test/setup.ts': `import 'str-trim-affix/register';`,
  'test/unit/bare.test.ts': `import { bare } from '../../src/bare';
    it('gives ' + bare('v1.2'), () => {});`,
};

describe("the manual's Mocha command", () => {
  it('compiles and runs a file that calls a method, and has no import of its own', () => {
    const project = join(consumer().dir, 'with-mocha');
    for (const [name, content] of Object.entries(FILES))
      consumer().write(`with-mocha/${name}`, content);
    for (const tool of TOOLS) {
      const link = join(project, 'node_modules', tool);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(ROOT, 'node_modules', tool), link);
    }

    const manual = readFileSync(join(ROOT, 'docs/functions.md'), 'utf8');
    const [, command] = /^```sh\n(.*?)^```$/ms.exec(manual);
    expect(run('sh', ['-c', command], project))
      .to.include('gives 1.2')
      .and.include('1 passing');
  });
});
