import { expect } from 'chai';
import fc from 'fast-check';
import ts from 'typescript';
import { holds, wordOf } from '../support/arbitraries.js';
import { cut, sizes } from '../support/chunking.js';
import { recipe } from '../support/recipes.js';

const oneOf = fc.constantFrom;

describe('the recipes', () => {
  it('route never gives a result that names another host', async () => {
    const route = await recipe('route');
    const rest = wordOf(['/', '/', '\\', '\t', '\n', ' ', '.', '?', '@', 'x.test'], 6);
    holds(
      fc.property(oneOf('', '/news'), rest, (base, rest) => {
        expect(new URL(route(`${base}/${rest}`, base), 'https://own.test').host).to.equal(
          'own.test',
        );
      }),
    );
  });

  it('route takes escapes in either case, and gives the rest back as it was', async () => {
    const route = await recipe('route');
    const spellings = oneOf(
      ['é', '%C3%A9', '%c3%a9'],
      ['🐙', '%F0%9F%90%99', '%f0%9f%90%99'],
      ['{', '%7B', '%7b'],
      ['a', 'a', 'a'],
      ['F', 'F', 'F'],
    );
    const letters = fc.array(fc.tuple(spellings, fc.nat(2)), { minLength: 1, maxLength: 4 });
    const rest = wordOf(['%c3', '%A9', '%', 'f', 'é', 'ß', '?', '#'], 6);
    holds(
      fc.property(letters, oneOf(1, 2), rest, (letters, inUrl, rest) => {
        const base = letters.map(([spellings, inBase]) => spellings[inBase]).join('');
        const start = letters.map(([spellings]) => spellings[inUrl]).join('');
        expect(route(`/${start}/${rest}`, base)).to.equal(`/${rest}`);
      }),
    );
  });

  it("resolve finds the file that the compiler does for a tsconfig's paths", async () => {
    const resolve = await recipe('resolve');
    const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
    const bareName = fc
      .array(oneOf('@o', 'u', 'ui', '$a', '.u'), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.join('/'));
    const name = fc.oneof(
      { weight: 3, arbitrary: bareName },
      joined(oneOf('./', '../', '.\\', '/'), bareName),
      oneOf('.', '..', './', '../..'),
    );
    // No key is relative: the compiler ignores those, and bundlers do not.
    const key = fc.oneof(oneOf('*', '*', '.*'), joined(bareName, oneOf('', '/*', '*')));
    const host = { fileExists: (file) => file.startsWith('/to/'), readFile: () => undefined };
    holds(
      fc.property(name, fc.uniqueArray(key), (name, keys) => {
        // The compiler leaves the star in place where it matched nothing.
        fc.pre(keys.includes(name) || !keys.includes(`${name}*`));
        const targetOf = (key, index) => `/to/${index}${key.endsWith('*') ? '_*' : ''}.ts`;
        const paths = Object.fromEntries(
          keys.map((key, index) => [key, [targetOf(key, index), '/to/other.ts']]),
        );
        const found = ts.resolveModuleName(name, '/main.ts', { paths, pathsBasePath: '/' }, host);
        expect(resolve(name, paths)).to.equal(found.resolvedModule?.resolvedFileName ?? name);
      }),
    );
  });

  it('blocklist takes a name and its Punycode for each other', async () => {
    const blocklist = await recipe('blocklist');
    const label = wordOf(['a', '1', '_', '-', 'Ü', 'u\u0308', 'ß', 'Σ', 'Ж', '例', 'ｅ', '🐙'], 4);
    holds(
      fc.property(fc.array(label, { maxLength: 3 }), (labels) => {
        const name = [...labels.filter(Boolean), 'test'].join('.');
        const { hostname } = new URL(`http://${name}`);
        expect([blocklist(name)(hostname), blocklist(hostname)(name)]).to.deep.equal([true, true]);
      }),
    );
  });

  it('blocklist judges a host by its domain, whatever stands before that', async () => {
    const isBlocked = (await recipe('blocklist'))('bücher.test');
    const junk = wordOf(['ü', 'xn--', '1', ...'./@:%# [／', '\ufffd', '\ud800', '\u200d', 'א'], 6);
    holds(
      fc.property(junk, (junk) => {
        const hosts = [`${junk}.bücher.test`, `${junk}.bucher.test`];
        expect(hosts.map(isBlocked)).to.deep.equal([true, false]);
      }),
    );
  });

  it('withScheme leaves a link that stays on its site as it is', async () => {
    const withScheme = await recipe('withScheme');
    const start = oneOf('/a', './', '../', '?', '#');
    holds(
      fc.property(start, wordOf(['a', '/', '.', ':', '?', '#', '80'], 6), (start, rest) => {
        expect(withScheme(start + rest)).to.equal(start + rest);
      }),
    );
  });

  it('tidy gives a base to which a path can be added', async () => {
    const tidy = await recipe('tidy');
    const base = oneOf('https://a.test', 'http://[::1]:81', 'wss://me@a.test/v1', '/api');
    holds(
      fc.property(base, wordOf(['/'], 3), (base, slashes) => {
        expect(`${tidy(base + slashes)}/v3`).to.equal(`${base}/v3`);
      }),
      100,
    );
  });

  describe('unfence', () => {
    let unfence;
    before(async () => (unfence = await recipe('unfence')));

    const space = oneOf('', '\n', '\r\n', ' \n\n');
    const ticks = oneOf('```', '```', '````', '``````');
    const lineBreak = oneOf('\n', '\r\n');
    const content = fc
      .array(
        oneOf(
          'word',
          '{"a":1}',
          '[1]',
          '42',
          ' ',
          '\n',
          '`a`',
          '\n```sh\nls\n```\n',
          '🐙',
          'a'.repeat(70),
        ),
      )
      .map((parts) => parts.join(''));

    it('gives exactly the content of a well-formed block', () =>
      holds(
        fc.asyncProperty(
          space,
          ticks,
          oneOf('', 'json', 'c++', ' ts '),
          lineBreak,
          content,
          sizes,
          async (space, ticks, tag, lineBreak, content, sizes) => {
            const answer = [space + ticks + tag, content, ticks + space].join(lineBreak);
            expect(await unfence(cut(answer, sizes))).to.equal(content);
          },
        ),
      ));

    it('never loses content, whatever is on the opening line and however the answer ends', () => {
      // No tag looks like these, so wherever they stand they are content.
      const first = oneOf('{', '[', '4.2', '"a"', ' two words', 'f(x)', '<p>', '\nword');
      const lead = oneOf('', '', 'Prose:\n');
      return holds(
        fc.asyncProperty(
          lead,
          ticks,
          oneOf('', 'json'),
          first,
          content,
          oneOf('', '\n'),
          fc.boolean(),
          sizes,
          async (lead, ticks, tag, first, content, beforeClosing, isCutShort, sizes) => {
            const body = `${first}${content}`;
            const answer = lead + ticks + tag + body + (isCutShort ? '…' : beforeClosing + ticks);
            expect(await unfence(cut(answer, sizes)))
              .to.include(lead)
              .and.include(body.trim());
          },
        ),
        3000,
      );
    });
  });
});
