import type { Machine, Plugin } from "@pushvm/core";
import { type Dataset, type Field, isNumeric } from "../../data/dataset.ts";
import type { BoundField } from "../../data/names.ts";
import { literalsOf, Runner } from "../../data/runner.ts";
import type { Operation } from "../genes/instructions.ts";
import { dot, type Series } from "./least-squares.ts";

const MAX_MEASURES = 40;
const MAX_PAIRED = 4;
const MAX_CANDIDATES = 600;

/** Code that pushes one number, and that number for each row. No code stands for 1. */
export interface Term {
  readonly words: readonly string[];
  readonly values: Series;
}

export interface Setting {
  readonly machine: Machine<Plugin>;
  readonly inputs: readonly BoundField[];
  readonly operations: readonly Operation[];
}

/** The ways, of at most `steps` instructions, to turn an item of one stack into a number of another. */
function routes(
  operations: readonly Operation[],
  from: string,
  goal: string,
  steps = 2,
): string[][] {
  if (from === goal) return [[]];
  if (steps === 0) return [];
  return operations.flatMap(({ name, takes, gives, opens }) => {
    const to = gives.at(-1) ?? from;
    const converts = opens === 0 && String(takes) === from && to !== from;
    if (!converts || (to !== goal && to !== "INTEGER")) return [];
    return routes(operations, to, goal, steps - 1).map((rest) => [name, ...rest]);
  });
}

/** Code for two inputs that are no numbers, joined and then reduced: a sum of products, say. */
function pairings({ inputs, operations }: Setting, goal: string): string[][] {
  const common = operations.filter(({ weight }) => weight > 1);
  const compound = inputs.filter((input) => !isNumeric(input)).slice(0, MAX_PAIRED);
  return compound.flatMap(({ binding, stack }, index) => {
    const joins = common.filter(
      ({ takes, gives }) => `${takes}/${gives}` === `${stack},${stack}/${stack}`,
    );
    const tails = joins.flatMap(({ name }) =>
      routes(common, stack, goal).map((route) => [name, ...route]),
    );
    const partners = compound.slice(index).filter((partner) => partner.stack === stack);
    return partners.flatMap((partner) => tails.map((tail) => [binding, partner.binding, ...tail]));
  });
}

/** The inputs as numbers: as they are, or through an instruction such as a sum or a length. */
export function measures(setting: Setting, dataset: Dataset, output: Field): Term[] {
  const { machine, inputs, operations } = setting;
  const runner = new Runner(machine, inputs, [output]);
  const rows = dataset.rows.map((row, index) => literalsOf(machine, inputs, row.inputs, index));
  const singles = inputs.flatMap(({ binding, stack }) =>
    routes(operations, stack, output.stack).map((route) => [binding, ...route]),
  );
  const distinct = new Map<string, Term>();
  for (const words of [...singles, ...pairings(setting, output.stack)].sort(
    (a, b) => a.length - b.length,
  )) {
    const program = machine.parse(words.join(" "));
    const values = rows.map((row) => runner.answers(program, row)[0] as number);
    const key = String(values);
    if (values.every(Number.isFinite) && !distinct.has(key)) distinct.set(key, { words, values });
    if (distinct.size === MAX_MEASURES) break;
  }
  return [...distinct.values()];
}

/** Ever larger sets of terms: of the first degree, the second, the third, and with a divisor. */
export function* candidateSets(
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
