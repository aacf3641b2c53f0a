// Each expression of a `text` gets a loop of its own in a real module, so that its literals are
// literals to the engine and no call site is shared.
import { do_not_optimize } from 'mitata';
import { timeEach } from './measure.mjs';

// A browser's clock moves in steps of 20 µs, longer than one pass over the texts.
const PASSES = 'window' in globalThis ? 200 : 1;

/** The code of an array of contenders. `use` turns an expression's result into a number. */
export function contendersCode(expressions, use = '.length') {
  const contenders = expressions.map(
    (expression) => `{
      expression: ${JSON.stringify(expression)},
      one: (text, given) => ${expression},
      all(texts, given) {
        let sum = 0;
        for (let i = 0; i < texts.length; i++) {
          const text = texts[i];
          sum += ((${expression})${use});
        }
        return sum;
      },
    }`,
  );
  return `[${contenders}]`;
}

/** The first contender's nanoseconds for one text, then each other's ratio to that. */
export async function compareContenders(contenders, texts, given) {
  const answers = contenders.map(({ one }) => texts.map((text) => one(text, given)).join('\n'));
  const wrong = contenders.find((_, index) => answers[index] !== answers[0]);
  if (wrong) throw new Error(`${wrong.expression} disagrees with ${contenders[0].expression}`);

  const [first, ...others] = await timeEach(
    contenders.map(({ all }) => () => {
      for (let pass = 0; pass < PASSES; pass++) do_not_optimize(all(texts, given));
    }),
  );
  return [first / texts.length / PASSES, ...others.map((time) => time / first)];
}

/** What people write by hand for each verb, given the code for the affix and for its length. */
export function idiomOf(verb, end, affix, length) {
  const [test, rest] =
    end === 'Prefix'
      ? [`text.startsWith(${affix})`, `text.slice(${length})`]
      : [`text.endsWith(${affix})`, `text.slice(0, -${length})`];
  return { trim: `${test} ? ${rest} : text`, strip: `${test} ? ${rest} : undefined`, has: test }[
    verb
  ];
}
