import fc from 'fast-check';

const TEXT_COUNT = 1024;

const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789-_./';

const AFFIXES = {
  Prefix: ['/', 'on:', 'refs/heads/', 'https://static.example.com/assets/images/'],
  Suffix: ['/', '.js', '.config.js', '.generated.production.bundle.min.js.map'],
};

// How often affixes of 1, 2–4, 5–12 and more characters occurred in Vite, Astro, Nuxt, SvelteKit,
// React Router, pnpm, webpack and npm.
const WEIGHTS = { Prefix: [107, 53, 81, 23], Suffix: [102, 38, 28, 5] };

export const SCENARIOS = Object.entries(AFFIXES).flatMap(([end, affixes]) =>
  ['hit', 'miss'].flatMap((outcome) =>
    affixes.map((affix, index) => ({ end, affix, outcome, weight: WEIGHTS[end][index] })),
  ),
);

/** The geometric mean of one figure for each scenario, by the scenarios' weights. */
export function weightedMean(figures) {
  const sum = (termOf) =>
    SCENARIOS.reduce((total, { weight }, index) => total + weight * termOf(index), 0);
  return Math.exp(sum((index) => Math.log(figures[index])) / sum(() => 1));
}

export const words = (letters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' });

/** Joining gives ropes, which their first use would copy. */
export const flatten = (strings) => JSON.parse(JSON.stringify(strings));

export const sample = (arbitrary, numRuns, seed) =>
  flatten(fc.sample(arbitrary, { seed, numRuns, unbiased: true }));

/** A hit has the affix beside 5 to 60 random letters, and a miss has other letters in its place. */
export function textsFor({ end, affix, outcome }) {
  const letters = [...LETTERS].filter((letter) => letter !== affix);
  const edge = outcome === 'hit' ? fc.constant(affix) : words(letters, affix.length, affix.length);
  const rest = words(letters, 5, 60);
  const parts = end === 'Prefix' ? fc.tuple(edge, rest) : fc.tuple(rest, edge);
  return sample(
    parts.map((pair) => pair.join('')),
    TEXT_COUNT,
    1,
  );
}
