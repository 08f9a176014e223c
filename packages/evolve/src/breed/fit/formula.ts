/**
 * Evolution finds structure well and exact coefficients badly. So where an output is, to its last
 * digit, a short polynomial in the inputs or the square root of one, least squares finds that, and
 * the search starts with it.
 */
import type { Constant, Machine, Plugin } from "@pushvm/core";
import { columnOf } from "../../data/cases.ts";
import { type Dataset, type Field, isNumeric, thinned, valuesOf } from "../../data/dataset.ts";
import { commonDenominator, simpleCoefficients } from "./coefficients.ts";
import { dot, type Series, selectColumns } from "./least-squares.ts";
import { candidateSets, measures, type Setting, type Term } from "./terms.ts";

const MAX_ROWS = 120;
const MAX_TERMS = 12;
/** The share of the target's squared length that rounding in the fit itself may leave. */
const NOISE = 1e-22;

export interface Formula {
  readonly words: readonly string[];
  readonly constants: readonly Constant[];
}

/** The sum of the terms times their coefficients, as code. */
function spell(
  machine: Machine<Plugin>,
  { stack }: Field,
  terms: readonly Term[],
  coefficients: readonly number[],
): Formula | undefined {
  const under = stack === "INTEGER" ? commonDenominator(coefficients) : 1;
  if (under === undefined) return undefined;
  const values = coefficients.map((value) =>
    stack === "INTEGER" ? Math.round(value * under) : value,
  );
  const bound = stack === "INTEGER" ? 2 ** 31 : Number.POSITIVE_INFINITY;
  if (!values.every((value) => Math.abs(value) < bound)) return undefined;
  const parts: (string | number)[] = terms.flatMap(({ words }, index) => {
    const value = values[index] as number;
    const factor = index === 0 ? value : Math.abs(value);
    const scaled = factor === 1 ? words : [...words, factor, `${stack}.*`];
    const sign = index === 0 ? [] : [`${stack}.${value < 0 ? "-" : "+"}`];
    return [...(words.length === 0 ? [factor] : scaled), ...sign];
  });
  if (under > 1) parts.push(under, "INTEGER./");
  return {
    words: parts.map((part) =>
      typeof part === "string" ? part : String(machine.literal(stack, part)),
    ),
    constants: parts.filter((part) => typeof part === "number").map((value) => ({ stack, value })),
  };
}

/** A polynomial that is within `tolerances` of the target, on average over the rows. */
function fitPolynomial(
  machine: Machine<Plugin>,
  output: Field,
  factors: readonly Term[],
  target: Series,
  tolerances: Series,
): Formula | undefined {
  const valuesIn = (terms: readonly Term[]): Series[] => terms.map(({ values }) => values);
  const noise = NOISE * dot(target, target);
  const allowed = dot(tolerances, tolerances) + noise;
  for (const candidates of candidateSets(factors, output, target.length)) {
    // With fewer rows for each term, or more terms to choose from, a fit could be chance.
    const rowsPerTerm = candidates.length <= target.length ? 2 : 4;
    const most = Math.min(MAX_TERMS, Math.floor(target.length / rowsPerTerm));
    const chosen = selectColumns(valuesIn(candidates), target, allowed, most);
    if (!chosen?.length) continue;
    const terms = chosen.reverse().map((each) => candidates[each] as Term);
    return spell(machine, output, terms, simpleCoefficients(valuesIn(terms), target, noise));
  }
  return undefined;
}

/** A formula for one output, if it has one. */
export function fitFormula(setting: Setting, whole: Dataset, index: number): Formula | undefined {
  const { machine } = setting;
  const output = whole.outputs[index] as Field;
  if (!isNumeric(output)) return undefined;
  const dataset = { ...whole, rows: thinned(whole.rows, MAX_ROWS) };
  const factors = measures(setting, dataset, output);
  const target = valuesOf(dataset, "outputs", index) as number[];
  const tolerance = columnOf(machine, output).tolerance?.(target) ?? 0;
  const direct = fitPolynomial(
    machine,
    output,
    factors,
    target,
    target.map(() => tolerance),
  );
  if (direct || output.stack !== "FLOAT" || target.some((value) => value < 0)) return direct;
  const squares = target.map((value) => value * value);
  const tolerances = target.map((value) => 2 * value * tolerance);
  const square = fitPolynomial(machine, output, factors, squares, tolerances);
  return square && { ...square, words: [...square.words, "FLOAT.SQRT"] };
}
