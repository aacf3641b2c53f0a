import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './consumer.js';
import { BUILDERS, CORE_NAMES, NAMES } from './names.js';

const filesIn = (dir) =>
  readdirSync(join(ROOT, dir), { recursive: true })
    .filter((name) => name.includes('.'))
    .map((name) => `${dir}/${name}`);
const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** A hover example leaves out its import, which depends on where it stands. */
function importsFor(file) {
  if (file === 'types/register.d.ts') return `import 'str-trim-affix/register';`;
  if (file === 'types/register-all.d.ts') return `import 'str-trim-affix/register/all';`;
  if (file === 'src/stream.ts')
    return `import { trimChunks, TrimStream } from 'str-trim-affix/stream';`;
  if (file.endsWith('/bytes.ts'))
    return `import { trimChunks, TrimStream, ${CORE_NAMES} } from 'str-trim-affix/bytes';`;
  if (file === 'src/batch.ts')
    return `import { stripAll, stripEach, validateAll } from 'str-trim-affix/batch';`;
  return `import { ${BUILDERS}, ${NAMES} } from 'str-trim-affix';`;
}

export function inMarkdown(file) {
  const blocks = [...read(file).matchAll(/^(`{3,})(\w*)\n(.*?)^\1$/gms)];
  return blocks.filter(([, , language]) => language !== 'sh').map(([, , , code]) => code);
}

/** What the pattern's first group captures in a page of the manual. */
export function quoteFrom(file, pattern) {
  const match = pattern.exec(read(file));
  if (!match) throw new Error(`${file} has nothing that matches ${pattern}`);
  return match[1];
}

function inJsDoc(file) {
  const blocks = [...read(file).matchAll(/@example\b(.*?)\*\//gs)];
  return blocks.map(([, comment]) => importsFor(file) + comment.replace(/^ *\* ?/gm, ''));
}

/** Every example in the manual and the JSDoc, as `{ title, code }`. */
export function findExamples() {
  const from = (files, find) =>
    files.flatMap((file) =>
      find(file).map((code, index) => ({ title: `${file}, example ${index + 1}`, code })),
    );
  return [
    ...from(['README.md', ...filesIn('docs')], inMarkdown),
    ...from([...filesIn('src'), ...filesIn('types')], inJsDoc),
  ];
}

/** Turns each `expression; // => value` into an assertion that prints a dot when it holds. */
export function withAssertions(code) {
  const source = ts.createSourceFile('example.mts', code, ts.ScriptTarget.Latest, true);
  let [output, copied] = ['', 0];
  function visit(node) {
    const shown = ts.isExpressionStatement(node) && /^ *\/\/ => (.+)/.exec(code.slice(node.end));
    if (!shown) return ts.forEachChild(node, visit);
    output += `${code.slice(copied, node.getStart())}shows(${node.expression.getText()}, ${shown[1]});`;
    copied = node.end;
  }
  visit(source);
  return `${output}${code.slice(copied)}
    import { deepStrictEqual } from 'node:assert';
    function shows(actual: unknown, shown: unknown) {
      deepStrictEqual(actual, shown);
      process.stdout.write('.');
    }`;
}
