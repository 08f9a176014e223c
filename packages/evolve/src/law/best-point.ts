// The search for a law's constants: many guesses, of which the best get a descent.
import { createRandom } from "@pushvm/core";
import type { Meter, Work } from "../data/meter.ts";
import { spreadRows } from "../regression/series.ts";
import { guessed } from "./guess.ts";
import { Landscape, observationsOn, type Point } from "./landscape.ts";
import { plainest } from "./plainest.ts";

const TUNING = {
  /** The rows that guesses are tried on. More show narrower peaks and faster waves, at their cost. */
  rows: 400,
  /** The guesses of a round, of which the best gets a descent. Waves need many. */
  guesses: 24,
  /** The search ends after so many rounds without a gain, for each nonlinear constant. */
  idleRounds: 24,
  /** How many neighbouring constants a round may guess anew, while the best point's others stay. */
  mostRedrawn: 3,
  /** A descent that only tells valleys apart. */
  rough: { steps: 25, patience: 1e-5 },
};
/** Rows times steps between two pauses of the last descent, and the most such stretches. */
const [STRETCH, MOST_STRETCHES] = [100_000, 20];

type Start = readonly (number | undefined)[];

function* searched(landscape: Landscape, start: Start, meter: Meter): Work<Point> {
  const { nonlinear } = landscape;
  const { guesses, idleRounds, mostRedrawn, rough } = TUNING;
  // The constants of a law should not depend on a seed.
  const random = createRandom(0);
  let best = landscape.pointAt(guessed(landscape, start, random));
  for (let round = 0, idle = 0; idle < idleRounds * nonlinear.length; round++, idle++) {
    if (meter.isSpent || best.error <= landscape.floor) break;
    const first = random.below(nonlinear.length);
    const redrawn = nonlinear.slice(first, first + 1 + random.below(mostRedrawn));
    const isFresh = round % 2 === 0 || !Number.isFinite(best.error);
    const kept = isFresh
      ? start
      : start.map((given, at) => given ?? (redrawn.includes(at) ? undefined : best.constants[at]));
    // The best of many guesses is often in the same wide valley, so some rounds take any.
    const points = Array.from({ length: round % 3 === 2 ? 1 : guesses }, () =>
      landscape.pointAt(guessed(landscape, kept, random)),
    );
    const likeliest = points.reduce((a, b) => (b.error < a.error ? b : a));
    const next = landscape.descended(likeliest, rough.steps, rough.patience);
    if (next.error < best.error * 0.999) idle = 0;
    if (next.error < best.error * (1 - 1e-6)) best = next;
    yield;
  }
  return best;
}

/** Descends for as long as anything is gained. */
export function* polished(
  landscape: Landscape,
  constants: readonly number[],
  meter: Meter,
): Work<Point> {
  const steps = Math.ceil(Math.min(100, STRETCH / landscape.observations.target.length));
  let best = landscape.pointAt(constants);
  for (let stretch = 0; stretch < MOST_STRETCHES; stretch++) {
    const { error } = best;
    best = landscape.descended(best, steps, 1e-14);
    if (!(best.error < error * (1 - 1e-12)) || meter.isSpent) break;
    yield;
  }
  return best;
}

/** The best constants that a search finds from the starting values, where there are any. */
export function* bestPoint(landscape: Landscape, start: Start, meter: Meter): Work<Point> {
  const { law, observations, nonlinear } = landscape;
  const rows = spreadRows(observations.target.length, TUNING.rows);
  const few = new Landscape(law, observationsOn(observations, rows), meter);
  const found = yield* searched(few, start, meter.part(0.8));
  const isGuided = nonlinear.some((at) => start[at] !== undefined);
  return yield* polished(landscape, (isGuided ? found : plainest(found, few)).constants, meter);
}
