// The manual's own calls, each as `(source, sink, { entry, options, signal }) => promise`.
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { compileFunction } from 'node:vm';
import { quoteFrom } from './examples.js';

export const evaluate = (code, scope) =>
  compileFunction(`return ${code}`, Object.keys(scope))(...Object.values(scope));

export const fileCopy = (source, sink, { entry, options, signal }) =>
  evaluate(quoteFrom('docs/bytes.md', /await (pipeline\(.*?\));/s), {
    pipeline: (...steps) => pipeline(...steps, { signal }),
    createReadStream: () => source,
    createWriteStream: () => sink,
    trimChunks: entry.trimChunks,
    options,
  });

export const nodeForm = (source, sink, { entry, options, signal }) =>
  evaluate(quoteFrom('docs/streams.md', /`(pipeline\(.*?)`/), {
    pipeline: (...steps) => pipeline(...steps, { signal }),
    PassThrough,
    source,
    sink,
    trimChunks: entry.trimChunks,
    options,
  });

export const webForm = (source, sink, { entry, options, signal }) =>
  evaluate(quoteFrom('docs/streams.md', /`(source\.pipeThrough\(.*?)`/), {
    source: Readable.toWeb(source),
    TrimStream: entry.TrimStream,
    options,
  }).pipeTo(Writable.toWeb(sink), { signal });
