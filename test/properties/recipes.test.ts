import { expect } from 'chai';
import fc from 'fast-check';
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
