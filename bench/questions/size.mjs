// How much does each import add to a bundle? `npm run size` runs this one, as CI does.
import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';

const REGISTER_CEILING = 2200;

function gzippedSize(contents) {
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${String(bytes).padStart(5)} bytes  ${contents}`);
  return bytes;
}

const register = gzippedSize(`import 'str-trim-affix/register'`);
gzippedSize(`import 'str-trim-affix/register/all'`);
gzippedSize(`export { trimPrefix } from 'str-trim-affix'`);
for (const entry of ['', '/stream', '/batch', '/bytes'])
  gzippedSize(`export * from 'str-trim-affix${entry}'`);

if (register > REGISTER_CEILING) {
  console.error(`register is ${register} bytes, over its ceiling of ${REGISTER_CEILING}`);
  process.exitCode = 1;
}
