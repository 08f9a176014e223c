// What it takes to write a fitted formula down.
import type { FormulaFit } from "../../../regression/fit/fit.ts";
import type { Sample } from "../../../regression/fit/sample.ts";
import { recognised } from "../../../regression/fit/simple-numbers.ts";
import { BRACKETS } from "../../../regression/formula/curves.ts";
import {
  constantOf,
  type Factor,
  fixed,
  isLabelTerm,
  isProduct,
  partsOf,
  raised,
  type Sum,
} from "../../../regression/formula/formula.ts";
import { BITS_OF_A_NODE, constantsIn, sizeOf } from "../../../regression/formula/size.ts";
import { extent } from "../../../regression/series.ts";
import { TUNING } from "../common/tuning.ts";
import type { Rows } from "./rows.ts";

const { bits: BITS } = TUNING;

function factorsOf(formula: Sum): Factor[] {
  return partsOf(formula).filter((part): part is Factor => !isProduct(part));
}

/** A reader sees a table of values, where the formula has a term for each label. */
function shownSize(formula: Sum, rows: Pick<Sample, "isSwitch">): number {
  const labelled = partsOf(formula).filter((part) => isLabelTerm(part, rows));
  return sizeOf(formula) - TUNING.nodesSparedByALabel * Math.max(0, labelled.length - 1);
}

/** A guess at the bits of a formula and of its errors on so many rows, before its constants are rounded. */
function roughBits({ formula, error }: FormulaFit, sample: Sample, rows: number): number {
  return BITS.roughNode * shownSize(formula, sample) + (rows * Math.log2(error + sample.floor)) / 2;
}

/** By that guess, the best first. */
export function likeliest<Each extends FormulaFit>(
  fits: readonly Each[],
  sample: Sample,
  rows: number,
): Each[] {
  const distinct = new Map(fits.map((each) => [roughBits(each, sample, rows).toFixed(2), each]));
  return [...distinct]
    .filter(([bits]) => Number.isFinite(Number(bits)))
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([, each]) => each);
}

/** A denominator that changes sign between rows is 0 somewhere between them. */
function isPole({ base, power }: Factor, rows: Rows): boolean {
  if (power > 0 || typeof base === "number") return false;
  const [least, most] = extent(rows.predict([fixed(1, [raised(base)])]));
  return least * most < 0;
}

/** An unusual power of a sum, and a small piece of a wave, are seldom laws. Mostly they imitate another curve. */
function isImitation({ base, power }: Factor, rows: Rows): boolean {
  if (typeof base === "number") return false;
  if (base.curve === BRACKETS) return ![0.5, 1, 2].includes(Math.abs(power));
  if (!base.curve.isPeriodic || base.sum.every(({ factors }) => factors.length > 0)) return false;
  const [least, most] = extent(rows.predict(base.sum));
  return most - least < Math.PI;
}

/** Its magnitude is a matter of units. */
function digitBits(value: number): number {
  const size = Math.abs(value);
  return recognised(Number((size / 10 ** Math.floor(Math.log10(size))).toPrecision(15))).bits;
}

export function bitsOf(formula: Sum, rows: Rows): number {
  const size = shownSize(formula, rows);
  const factors = factorsOf(formula);
  const inputs = factors.filter(({ base }) => typeof base === "number").length;
  const constants = constantsIn(formula).map(
    (part) => BITS.constant + TUNING.shareOfDigits * digitBits(constantOf(part)),
  );
  const hasOffset = formula.length > 1 && formula.some((each) => each.factors.length === 0);
  const beyondPlain = Math.max(0, size - TUNING.plainSize);
  return [
    BITS_OF_A_NODE * size,
    0.5 * Math.log2(rows.inputs.length || 1) * inputs,
    ...constants,
    hasOffset ? -BITS.offsetRebate : 0,
    inputs > 0 ? Math.max(0, Math.min(BITS.chance, rows.count - 3, size - 4)) : 0,
    (beyondPlain * BITS_OF_A_NODE * TUNING.fewRows) / rows.count,
    factors.some((each) => isPole(each, rows)) ? BITS.pole : 0,
    BITS.imitation * factors.filter((each) => isImitation(each, rows)).length,
  ].reduce((a, b) => a + b);
}
