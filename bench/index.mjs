// Runs each question on each current runtime, in a process of its own; on Firefox, `strings` alone.
// Arguments narrow that down: `npm run bench -- regexps node-26`.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { FIREFOX } from './harness/firefox.mjs';

const TOOLS = '.ci/runtimes';
const RUNTIMES = {
  'node-26': `${TOOLS}/node_modules/node-26/bin/node`,
  'node-24': `${TOOLS}/node_modules/node-24/bin/node`,
  bun: `${TOOLS}/node_modules/.bin/bun`,
  firefox: FIREFOX,
};

// Each with its flags for Node. A stream that held on to its input would crash a small heap.
const QUESTIONS = {
  strings: [],
  alternatives: [],
  regexps: [],
  lists: [],
  bytes: [],
  streams: ['--max-old-space-size=64'],
  growth: [],
};

const asked = process.argv.slice(2);
const known = Object.keys({ ...QUESTIONS, ...RUNTIMES });
const unknown = asked.find((name) => !known.includes(name));
if (unknown) throw new Error(`Cannot run the benchmark: expected one of ${known}, got ${unknown}`);

function chosen(table) {
  const named = Object.entries(table).filter(([name]) => asked.includes(name));
  return named.length > 0 ? named : Object.entries(table);
}

const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });

const fromNpm = Object.values(RUNTIMES).filter((binary) => binary.startsWith(TOOLS));
if (!fromNpm.every(existsSync)) run('npm', 'ci', '--prefix', TOOLS);

for (const [runtime, binary] of chosen(RUNTIMES)) {
  const questions = chosen(QUESTIONS).filter(
    ([question]) => runtime !== 'firefox' || question === 'strings',
  );
  if (questions.length === 0) continue;
  const version = execFileSync(binary, ['--version'], { encoding: 'utf8' }).trim();
  console.log(`\n# ${runtime} (${version}) on ${cpus().length} × ${cpus()[0].model}`);
  for (const [question, flags] of questions) {
    if (runtime === 'firefox') run(process.execPath, `bench/questions/${question}.mjs`, runtime);
    else run(binary, ...(runtime === 'bun' ? [] : flags), `bench/questions/${question}.mjs`);
  }
}
