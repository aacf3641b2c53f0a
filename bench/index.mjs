// Runs each part in a process of its own, on the runtime that runs this file.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

function run(part, ...flags) {
  const file = fileURLToPath(new URL(`${part}.mjs`, import.meta.url));
  execFileSync(process.execPath, [...flags, file], { stdio: 'inherit' });
}

const { bun, node } = process.versions;
console.log(`${bun ? `Bun ${bun}` : `Node ${node}`} on ${cpus().length} × ${cpus()[0].model}`);

run('strings');
run('regexps');
run('scaling');
if (!bun) run('memory', '--max-old-space-size=64');
