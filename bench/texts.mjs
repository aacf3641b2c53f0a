import fc from 'fast-check';

const TEXT_COUNT = 1024;

const LETTERS = {
  Latin: 'abcdefghijklmnopqrstuvwxyz0123456789-_./',
  Cyrillic: 'абвгдежзиклмнопрстуфхцчшыэюя0123456789-_',
};

const AFFIXES = {
  Latin: {
    Prefix: ['/', 'on:', 'refs/heads/', 'https://static.example.com/assets/images/'],
    Suffix: ['/', '.js', '.config.js', '.generated.production.bundle.min.js.map'],
  },
  Cyrillic: {
    Prefix: ['№', 'г. ', 'Заголовок: ', 'Уведомление службы поддержки для клиента: '],
    Suffix: ['…', ' г.', ' (черновик)', ' — отправлено автоматически, не отвечайте'],
  },
};

// How often affixes of 1, 2–4, 5–12 and more characters occurred in eight large public code bases.
const WEIGHTS = { Prefix: [107, 53, 81, 23], Suffix: [102, 38, 28, 5] };

export function scenarios(script = 'Latin', outcomes = ['hit', 'miss']) {
  return Object.entries(AFFIXES[script]).flatMap(([end, affixes]) =>
    outcomes.flatMap((outcome) =>
      affixes.map((affix, index) => {
        const title = `${end.toLowerCase()} ${outcome}, ${affix.length}`;
        return { title, script, end, affix, outcome, weight: WEIGHTS[end][index] };
      }),
    ),
  );
}

/** The geometric mean of one figure for each scenario, by the scenarios' weights. */
export function weightedMean(figures, cases = scenarios()) {
  const sum = (termOf) =>
    cases.reduce((total, { weight }, index) => total + weight * termOf(index), 0);
  return Math.exp(sum((index) => Math.log(figures[index])) / sum(() => 1));
}

export const words = (letters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' });

/** Joining gives ropes, which their first use would copy. */
export const flatten = (strings) => JSON.parse(JSON.stringify(strings));

/**
 * Seeded, flat strings. A hit has the affix beside 5 to 60 random letters, a miss has other letters
 * in its place, and a near miss has the affix with one letter changed, at a random position.
 */
export function textsFor({ script = 'Latin', end, affix, outcome }) {
  const letters = [...LETTERS[script]].filter((letter) => letter !== affix);
  const word = (minLength, maxLength) => words(letters, minLength, maxLength);
  const edge = {
    hit: fc.constant(affix),
    miss: word(affix.length, affix.length),
    'near miss': fc.nat(affix.length - 1).map((at) => [...affix].with(at, '#').join('')),
  }[outcome];
  const parts = end === 'Prefix' ? fc.tuple(edge, word(5, 60)) : fc.tuple(word(5, 60), edge);
  const samples = fc.sample(parts, { seed: 1, numRuns: TEXT_COUNT, unbiased: true });
  return flatten(samples.map((pair) => pair.join('')));
}
