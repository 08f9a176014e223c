import { compile, freeVariables } from "@pushvm/expression";
import { thinned } from "../../data/dataset.ts";
import { priceOf } from "../../price/price.ts";
import { doubtsAbout, lengthDoubt } from "../../verdict/doubts/index.ts";
import { dataBits } from "../building/data-length.ts";
import type { BuildingProblem } from "../building/problem.ts";
import { costOf, type Rule } from "../building/rule.ts";
import type { Building } from "../building/state.ts";
import type { Choice } from "./choice.ts";
import { formulaFor } from "./formula.ts";

/** A solution that is longer than the best by at most this many bits is about as simple. */
const RIVAL_BITS = 6;
const MOST_UNLABELLED_ROWS = 10_000;

/** Another solution, about as simple as the model's. */
export interface Rival {
  readonly program: string;
  readonly formula: string | null;
}

/** An output's other solutions, the shortest first. */
function othersOf(building: Building | undefined, choice: Choice, output: number): Rule[] {
  const chosen = JSON.stringify(choice.expressions?.[output]);
  return (building?.outputs[output]?.rules ?? []).filter(
    ({ expression, failed }) => failed === 0 && JSON.stringify(expression) !== chosen,
  );
}

export function rivalsOf(
  building: Building | undefined,
  choice: Choice,
  problem: BuildingProblem,
): Rival[] {
  const { expressions = [] } = choice;
  return expressions.flatMap((_, output) => {
    const best = building?.outputs[output]?.rules[0];
    return othersOf(building, choice, output)
      .filter((rule) => costOf(rule) <= costOf(best as Rule) + RIVAL_BITS)
      .map(({ expression }) => {
        const whole = expressions.with(output, expression);
        return { program: compile(whole, problem.language), formula: formulaFor(whole, problem) };
      });
  });
}

function solutionDoubts(
  building: Building | undefined,
  choice: Choice,
  output: number,
  problem: BuildingProblem,
): string[] {
  const { dataset, language, frame, options } = problem;
  const chosen = choice.expressions?.[output];
  if (!chosen) {
    const bits = choice.bits / dataset.outputs.length;
    const doubt = lengthDoubt(bits, dataBits(problem, output), dataset.rows.length);
    return doubt ? [doubt] : [];
  }
  const others = othersOf(building, choice, output);
  const fewestBlanks = building?.outputs[output]?.rules[0]?.blanks ?? 0;
  return doubtsAbout({
    language,
    inputs: frame.inputs,
    rows: dataset.rows.map(({ inputs }) => inputs),
    dataBits: dataBits(problem, output),
    chosen,
    priceOf: (rule) => priceOf(rule, problem),
    rivals: others
      .filter(({ blanks }) => blanks <= fewestBlanks)
      .map(({ expression }) => expression),
    unlabelled: thinned(options.unlabelled ?? [], MOST_UNLABELLED_ROWS),
    show: (expression) => formulaFor([expression], problem, output)?.replace(/\s*\n\s*/g, " "),
  });
}

/** Reasons to distrust the choice, as sentences. */
export function doubtsOf(
  building: Building | undefined,
  choice: Choice,
  problem: BuildingProblem,
): string[] {
  const { outputs, rows } = problem.dataset;
  return outputs.flatMap(({ name }, output) => {
    const heading = JSON.stringify(name);
    const expression = choice.expressions?.[output];
    const measurement = choice.measurements[output];
    const first = JSON.stringify(rows[0]?.outputs[output]);
    if (rows.every((row) => JSON.stringify(row.outputs[output]) === first)) {
      return `${heading} is ${first} in every row, so there is nothing to learn. Add a row in which it differs.`;
    }
    if (!measurement) {
      const doubts = choice.failed === 0 ? solutionDoubts(building, choice, output, problem) : [];
      return outputs.length > 1 ? doubts.map((doubt) => `For ${heading}: ${doubt}`) : doubts;
    }
    const isConstant = expression && freeVariables(expression).size === 0;
    const nothing = `Nothing was found: no formula of the inputs predicts ${heading} better than a constant.`;
    const isBest = expression === measurement.front[measurement.chosen]?.expression;
    return [...(isConstant && isBest ? [nothing] : []), ...measurement.notes];
  });
}
