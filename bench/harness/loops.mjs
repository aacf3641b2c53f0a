// Times expressions as a user's ES module would hold them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as library from 'str-trim-affix';
import 'str-trim-affix/register/all';
import { compareContenders, contendersCode } from './contenders.mjs';
import { warmUp } from './warm-up.mjs';

warmUp(library);

export const importOf = (names, entry) => `import ${names} from '${import.meta.resolve(entry)}';`;

const HEADER = importOf(`{ ${Object.keys(library)} }`, 'str-trim-affix');

/**
 * The first expression's nanoseconds, then each other's ratio to that.
 * `given` is a value that the expressions can name.
 */
export async function compareExpressions(expressions, texts, { given, imports = '' } = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'str-trim-affix-bench-'));
  const file = join(dir, 'loops.mjs');
  writeFileSync(file, `${HEADER} ${imports} export default ${contendersCode(expressions)};`);
  const { default: contenders } = await import(pathToFileURL(file).href);
  rmSync(dir, { recursive: true });
  return compareContenders(contenders, texts, given);
}
