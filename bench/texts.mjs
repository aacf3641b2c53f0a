import fc from 'fast-check';

const TEXT_COUNT = 1024;

const LETTERS = {
  Latin: 'abcdefghijklmnopqrstuvwxyz0123456789-_./',
  Cyrillic: 'абвгдежзиклмнопрстуфхцчшыэюя0123456789-_',
};

export const AFFIXES = {
  Latin: {
    prefix: ['/', 'refs/heads/', 'https://static.example.com/assets/images/'],
    suffix: ['/', '.config.js', '.generated.production.bundle.min.js.map'],
  },
  Cyrillic: {
    prefix: ['№', 'Заголовок: ', 'Уведомление службы поддержки для клиента: '],
    suffix: ['…', ' (черновик)', ' — отправлено автоматически, не отвечайте'],
  },
};

/**
 * Seeded, flat strings. A hit has the affix beside 5 to 60 random letters, a miss has other letters
 * in its place, and a near miss has the affix with one letter changed, at a random position.
 */
export function textsFor({ script, end, affix, outcome }) {
  const letters = [...LETTERS[script]].filter((letter) => letter !== affix);
  const word = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' });
  const edge = {
    hit: fc.constant(affix),
    miss: word(affix.length, affix.length),
    'near miss': fc.nat(affix.length - 1).map((at) => [...affix].with(at, '#').join('')),
  }[outcome];
  const parts = end === 'prefix' ? fc.tuple(edge, word(5, 60)) : fc.tuple(word(5, 60), edge);
  const samples = fc.sample(parts, { seed: 1, numRuns: TEXT_COUNT, unbiased: true });
  return JSON.parse(JSON.stringify(samples.map((pair) => pair.join(''))));
}
