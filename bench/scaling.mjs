import { do_not_optimize } from 'mitata';
import { trimEndMatches, trimPrefix, trimStartMatches, trimSuffix } from 'str-trim-affix';
import { stripEach, validateAll } from 'str-trim-affix/batch';
import { trimChunks, TrimStream } from 'str-trim-affix/stream';
import { compareSizes } from './growth.mjs';

/** Decoding gives a flat string; `repeat` alone gives a rope, which its first use would copy. */
const flat = (text) => Buffer.from(text).toString();

const CALLS = 1000;
const single = (trim, pattern) => (size) => {
  const text = flat(`<<${' '.repeat(size - 5)}>> `);
  return () => {
    for (let call = 0; call < CALLS; call++) do_not_optimize(trim(text, pattern));
  };
};

await compareSizes('One trim, by length of text', { name: 'ns', ns: CALLS }, [100, 100_000_000], {
  'string prefix': single(trimPrefix, '<<'),
  'string suffix': single(trimSuffix, '>> '),
  'list suffix': single(trimSuffix, [' ', '> ']),
  'function suffix': single(trimSuffix, (char) => char === ' '),
  'RegExp prefix': single(trimPrefix, /<+/),
  'RegExp suffix, `/\\s+/`': single(trimSuffix, /\s+/),
  'RegExp suffix, `/px\\|em/`': single(trimSuffix, /px|em/),
  'RegExp suffix, `/[^a]{2}\\|x/u`': single(trimSuffix, /[^a]{2}|x/u),
});

const onInnerSpaces = (run) => (size) => {
  const text = flat(`a${' '.repeat(size)}b `);
  return () => do_not_optimize(run(text));
};

await compareSizes('A RegExp suffix, by inner spaces', { name: 'µs', ns: 1000 }, [500, 5000], {
  '`/\\s+/`': onInnerSpaces((text) => trimSuffix(text, /\s+/)),
  'replace, `/\\s+$/`': onInnerSpaces((text) => text.replace(/\s+$/, '')),
  '`/^[^(]+\\(.*/`': onInnerSpaces((text) => trimSuffix(text, /^[^(]+\(.*/)),
  '`/#\\s*.*/`': onInnerSpaces((text) => trimSuffix(text, /#\s*.*/)),
  'replace, `/#\\s*.*$/`': onInnerSpaces((text) => text.replace(/#\s*.*$/, '')),
  '`/px\\|em/`': onInnerSpaces((text) => trimSuffix(text, /px|em/)),
  'replace, `/(?:px\\|em)$/`': onInnerSpaces((text) => text.replace(/(?:px|em)$/, '')),
  '`/(\\s\\|,)+/`': onInnerSpaces((text) => trimSuffix(text, /(\s|,)+/)),
  'replace, `/(\\s\\|,)+$/`': onInnerSpaces((text) => text.replace(/(\s|,)+$/, '')),
});

const repeated = (trim, pattern) => (size) => {
  const text = flat('\n'.repeat(size));
  return () => do_not_optimize(trim(text, pattern));
};

const streamed = (open) => (size) => {
  const chunks = Array(size / 20).fill('twenty units, and ``');
  return async () => {
    for await (const chunk of open(chunks)) do_not_optimize(chunk);
  };
};

const batched = (run) => (size) => {
  const items = Array.from({ length: size }, (_, index) =>
    flat(`${index % 9 ? 'usr' : 'org'}_${index}`),
  );
  return () => do_not_optimize(run(items));
};

const readable = (chunks) => {
  const iterator = chunks.values();
  return new ReadableStream({
    pull(controller) {
      const { done, value } = iterator.next();
      return done ? controller.close() : controller.enqueue(value);
    },
  });
};

await compareSizes('Growth, by code units or items', { name: 'ms', ns: 1e6 }, [20_000, 200_000], {
  'trimStartMatches, string': repeated(trimStartMatches, '\n'),
  'trimEndMatches, list': repeated(trimEndMatches, ['\n', '\r\n']),
  'trimEndMatches, function': repeated(trimEndMatches, (char) => char === '\n'),
  'trimEndMatches, `/\\r?\\n/`': repeated(trimEndMatches, /\r?\n/),
  'trimEndMatches, `/\\n\\|\\r\\n/m`': repeated(trimEndMatches, /\n|\r\n/m),
  'trimChunks, string': streamed((chunks) => trimChunks(chunks, { suffix: '```' })),
  'trimChunks, RegExp': streamed((chunks) => trimChunks(chunks, { suffix: /`+/, maxLength: 64 })),
  TrimStream: streamed((chunks) => readable(chunks).pipeThrough(new TrimStream({ suffix: '```' }))),
  stripEach: batched((items) => {
    for (const result of stripEach(items, { prefix: 'usr_' })) do_not_optimize(result);
  }),
  validateAll: batched((items) => validateAll(items, { prefix: 'usr_' })),
});

// Results that are kept cost more each once they outgrow the collector's young generation.
await compareSizes(
  'Growth past the young generation',
  { name: 'ms', ns: 1e6 },
  [200_000, 2_000_000],
  {
    validateAll: batched((items) => validateAll(items, { prefix: 'usr_' })),
  },
);
