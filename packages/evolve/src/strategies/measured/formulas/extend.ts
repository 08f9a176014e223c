// Adds to a formula the shapes that its residuals show, one at a time, for as long as they pay.
import type { Work } from "../../../data/meter.ts";
import { type FormulaFit, fit, unknownsOf } from "../../../regression/fit/fit.ts";
import type { Sample } from "../../../regression/fit/sample.ts";
import { residualsOf, sitesOf, trace } from "../../../regression/fit/trace.ts";
import { freeParts, type Sum } from "../../../regression/formula/formula.ts";
import { loosened } from "../../../regression/formula/freedom.ts";
import { tidy } from "../../../regression/formula/tidy.ts";
import { TUNING } from "../common/tuning.ts";
import { likeliest } from "./bits.ts";
import { labels } from "./moves/labels.ts";
import type { Ground, Leftover, Move } from "./moves/move.ts";
import { peaks } from "./moves/peaks.ts";
import { waves } from "./moves/waves.ts";

export const MOVES: Readonly<Record<string, Move>> = { waves, peaks, labels };

function leftoverOf(formula: Sum, sample: Sample): Leftover {
  const whole = trace(formula, sample);
  const residuals = sample.copy(residualsOf(whole, sample));
  const slopes = unknownsOf(sitesOf(whole, sample), sample).map((each) => sample.copy(each.slopes));
  return { formula, residuals, slopes };
}

/** The formula with the one move that pays best, if any does. */
function* extended(start: FormulaFit, ground: Ground): Work<FormulaFit | undefined> {
  const { sample } = ground;
  const leftover = leftoverOf(start.formula, sample);
  const fits: FormulaFit[] = [];
  for (const move of Object.values(MOVES)) {
    for (const formula of sample.meter.isSpent ? [] : move(leftover, ground)) {
      if (2 * freeParts(formula).length <= sample.rows) fits.push(fit(formula, sample, 12, 0.005));
      yield;
    }
  }
  const [best] = likeliest([...fits, start], sample, sample.rows);
  return best === start ? undefined : best;
}

/** Every stem gets one move, and the likeliest results get more. The best of all come first. */
export function* extensionsOf(stems: readonly Sum[], ground: Ground, work: number): Work<Sum[]> {
  const { sample } = ground;
  const { meter } = sample;
  const end = meter.spent + work;
  const all: FormulaFit[] = [];
  let beam = stems.map((stem) => fit(loosened(stem), sample));
  for (let step = 0; step < TUNING.mostExtensions; step++) {
    const grown: FormulaFit[] = [];
    for (const each of beam) {
      const isOpen = meter.spent < end && Number.isFinite(each.error);
      const next = isOpen ? yield* extended(each, ground) : undefined;
      if (next) grown.push(next);
    }
    all.push(...grown);
    beam = likeliest(grown, sample, sample.rows).slice(0, TUNING.extensionsKept);
  }
  return likeliest(all, sample, sample.rows).map(({ formula }) => tidy(formula));
}
