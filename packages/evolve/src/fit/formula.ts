/**
 * Evolution finds structure well and exact coefficients badly. So where an output is, to its last
 * digit, a short polynomial in the inputs, least squares finds that, and the search starts with it.
 */
import type { Constant, Machine, Plugin } from "@pushvm/core";
import { columnOf } from "../cases.ts";
import { type Dataset, type Field, isNumeric, thinned, valuesOf } from "../dataset.ts";
import type { Operation } from "../genes/instructions.ts";
import type { BoundField } from "../names.ts";
import { literalsOf, Runner } from "../runner.ts";
import { commonDenominator, simpleCoefficients } from "./coefficients.ts";
import { dot, type Series, selectColumns } from "./least-squares.ts";

const MAX_ROWS = 120;
const MAX_MEASURES = 40;
const MAX_CANDIDATES = 600;
const MAX_TERMS = 12;
/** With fewer rows for each coefficient, a fit could be chance. */
const ROWS_PER_TERM = 2;
/** The share of the target's squared length that rounding in the fit itself may leave. */
const NOISE = 1e-22;

/** Code that pushes one number, and that number for each row. No code stands for 1. */
interface Term {
  readonly words: readonly string[];
  readonly values: Series;
}

export interface Formula {
  readonly words: readonly string[];
  readonly constants: readonly Constant[];
}

export interface Setting {
  readonly machine: Machine<Plugin>;
  readonly inputs: readonly BoundField[];
  readonly operations: readonly Operation[];
}

/** The inputs as numbers: as they are, or through an instruction such as a sum or a length. */
function measures(
  { machine, inputs, operations }: Setting,
  dataset: Dataset,
  output: Field,
): Term[] {
  const routes = (from: string, steps: number): string[][] => {
    if (from === output.stack) return [[]];
    if (steps === 0) return [];
    return operations.flatMap(({ name, takes, gives, opens }) => {
      const to = gives.at(-1) ?? from;
      const converts = opens === 0 && String(takes) === from && to !== from;
      if (!converts || (to !== output.stack && to !== "INTEGER")) return [];
      return routes(to, steps - 1).map((rest) => [name, ...rest]);
    });
  };
  const runner = new Runner(machine, inputs, [output]);
  const rows = dataset.rows.map((row, index) => literalsOf(machine, inputs, row.inputs, index));
  const terms = inputs
    .flatMap(({ binding, stack }) => routes(stack, 2).map((route) => [binding, ...route]))
    .sort((a, b) => a.length - b.length)
    .slice(0, MAX_MEASURES)
    .map((words) => {
      const program = machine.parse(words.join(" "));
      return { words, values: rows.map((row) => runner.answers(program, row)[0] as number) };
    });
  return terms.filter(
    ({ values }, index) =>
      values.every(Number.isFinite) &&
      terms.findIndex((other) => String(other.values) === String(values)) === index,
  );
}

/** Ever larger sets of terms: of the first degree, the second, the third, and with a divisor. */
function* candidateSets(
  factors: readonly Term[],
  { stack }: Field,
  rows: number,
): Generator<Term[]> {
  const combine = (a: Term, b: Term, operator: "*" | "/"): Term => {
    const left = a.words.length === 0 && operator === "/" ? ["1.0"] : a.words;
    return {
      words: left.length === 0 ? b.words : [...left, ...b.words, `${stack}.${operator}`],
      values: a.values.map((value, row) => {
        const other = b.values[row] as number;
        return operator === "*" ? value * other : value / other;
      }),
    };
  };
  // Each product takes its factors in order, so that none is made twice.
  let products = [{ first: 0, term: { words: [], values: Array(rows).fill(1) } as Term }];
  const terms = products.map(({ term }) => term);
  for (let degree = 1; degree <= 3 && terms.length < MAX_CANDIDATES; degree++) {
    const numerators = degree === 3 && stack === "FLOAT" ? [...terms] : [];
    products = products.flatMap(({ first, term }) =>
      factors
        .slice(first)
        .map((factor, index) => ({ first: first + index, term: combine(term, factor, "*") })),
    );
    const quotients = numerators.flatMap((term) =>
      factors.map((factor) => combine(term, factor, "/")),
    );
    for (const added of [products.map(({ term }) => term), quotients]) {
      if (added.length === 0) continue;
      terms.push(
        ...added
          .filter(({ values }) => Number.isFinite(dot(values, values)))
          .slice(0, MAX_CANDIDATES),
      );
      yield terms;
    }
  }
}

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
  if (
    !values.every((value) =>
      stack === "INTEGER" ? Math.abs(value) < 2 ** 31 : Number.isFinite(value),
    )
  ) {
    return undefined;
  }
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

/** A formula for one output, if it has one. */
export function fitFormula(setting: Setting, whole: Dataset, index: number): Formula | undefined {
  const output = whole.outputs[index] as Field;
  if (!isNumeric(output)) return undefined;
  const dataset = { ...whole, rows: thinned(whole.rows, MAX_ROWS) };
  const target = valuesOf(dataset, "outputs", index) as number[];
  const tolerance = columnOf(setting.machine, output).tolerance?.(target) ?? 0;
  const noise = NOISE * dot(target, target);
  const allowed = target.length * tolerance * tolerance + noise;
  const most = Math.min(MAX_TERMS, Math.floor(target.length / ROWS_PER_TERM));
  for (const candidates of candidateSets(
    measures(setting, dataset, output),
    output,
    target.length,
  )) {
    const chosen = selectColumns(
      candidates.map(({ values }) => values),
      target,
      allowed,
      most,
    );
    if (!chosen?.length) continue;
    const terms = chosen.reverse().map((each) => candidates[each] as Term);
    const coefficients = simpleCoefficients(
      terms.map(({ values }) => values),
      target,
      noise,
    );
    return spell(setting.machine, output, terms, coefficients);
  }
  return undefined;
}
