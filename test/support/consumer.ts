import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/** Runs a command to its end and returns its output. If it fails, the error shows that output. */
export function run(command, args, cwd) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

function install() {
  const dir = mkdtempSync(join(tmpdir(), 'str-trim-affix-'));
  process.on('exit', () => rmSync(dir, { recursive: true, force: true }));
  const packed = run('npm', ['pack', '--silent', '--pack-destination', dir], ROOT);
  const tarball = join(dir, packed.split('\n').at(-1));

  const write = (name, content) => {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
    return name;
  };
  write('package.json', '{ "private": true }');
  run('npm', ['install', '--offline', '--no-audit', tarball], dir);
  return { dir, tarball, write, node: (...args) => run(process.execPath, args, dir) };
}

let installed;

/** An otherwise empty project, outside this one, with the packed package installed. */
export const consumer = () => (installed ??= install());
