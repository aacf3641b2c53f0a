// What does one trim of bytes cost beside a hand-written compare and `subarray`?
import { compareExpressions, importOf } from '../harness/loops.mjs';
import { printTable } from '../harness/table.mjs';
import { textsFor } from '../harness/texts.mjs';

const encode = (text) => new TextEncoder().encode(text);

const imports = `
  ${importOf('{ trimSuffix as trimBytes }', 'str-trim-affix/bytes')}
  function byHand(bytes, affix) {
    const start = bytes.length - affix.length;
    if (start < 0) return bytes;
    for (let i = 0; i < affix.length; i++) if (bytes[start + i] !== affix[i]) return bytes;
    return bytes.subarray(0, start);
  }`;

const expressions = [
  'byHand(text, given)',
  'trimBytes(text, given)',
  `trimBytes(text, '\\r\\n')`,
  `trimBytes(text, ['\\n', '\\r\\n'])`,
];

const rows = [];
for (const outcome of ['hit', 'miss']) {
  const subjects = textsFor({ end: 'Suffix', affix: '\r\n', outcome }).map(encode);
  const options = { given: encode('\r\n'), imports };
  rows.push([outcome, ...(await compareExpressions(expressions, subjects, options))]);
}
printTable(
  'One trim of bytes (time as a ratio to by hand)',
  ['case', 'by hand, ns', 'Uint8Array', 'string', 'two strings'],
  rows,
);
