import { measure } from 'mitata';

const ROUNDS = 21;
const SHORT_TURN = { min_cpu_time: 2e6, min_samples: 1, batch_threshold: 0, gc: false };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Nanoseconds that each function takes. They run in short turns, and each is compared with the
 * first within a round, so that a machine whose speed drifts does not tilt the ratios.
 */
export async function timeEach(functions) {
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const round = [];
    for (const run of functions) round.push((await measure(run, SHORT_TURN)).p50);
    rounds.push(round);
  }
  const baseline = median(rounds.map(([first]) => first));
  return functions.map(
    (_, index) => baseline * median(rounds.map((round) => round[index] / round[0])),
  );
}
