import { compile, type Expression } from "@pushvm/expression";
import type { Score } from "../../data/model.ts";
import type { BuildingProblem } from "../building/problem.ts";
import { evaluatorOf } from "../building/rule.ts";
import type { Fitting } from "../fitting.ts";
import type { Choice } from "./choice.ts";
import { formulaFor } from "./formula.ts";

/** An exact rule's failures are outliers if they are at most this share of the rows. */
const OUTLYING_SHARE = 0.1;

/** The best formula of one size, for one output. */
export interface FrontEntry {
  readonly output: string;
  readonly nodes: number;
  readonly formula: string | null;
  /** The model's program, with this formula for the output. */
  readonly program: string;
  /** The RMSE without the outliers, or for labels the share of wrong rows. */
  readonly error: number;
  /** Where rows count unequally, by `sigma` or since errors grow with the value: what the choice goes by. */
  readonly weightedError?: number;
  /** It is the one in the model. */
  readonly chosen: boolean;
}

/** A training row that the formula was fitted without. */
export interface Outlier {
  readonly row: number;
  readonly output: string;
  /** What the row has, and what the formula gives; `null` if nothing. */
  readonly actual: unknown;
  readonly expected: unknown;
}

export function frontOf(
  { measurements }: Fitting,
  fallbacks: readonly Expression[],
  choice: Choice,
  problem: BuildingProblem,
): FrontEntry[] {
  const others = choice.expressions ?? fallbacks;
  return problem.dataset.outputs.flatMap(({ name }, output) =>
    (measurements[output]?.front ?? []).map(({ expression, nodes, error, weightedError }) => {
      const program = compile(others.with(output, expression), problem.language);
      const formula = formulaFor([expression], problem, output);
      return {
        output: name,
        nodes,
        formula,
        program,
        error,
        ...(weightedError !== undefined && { weightedError }),
        chosen: program === choice.program,
      };
    }),
  );
}

export function outliersOf(
  { expressions = [], measurements }: Choice,
  { failures }: Score,
  problem: BuildingProblem,
): Outlier[] {
  const { dataset, columns } = problem;
  const isExact = failures.length <= OUTLYING_SHARE * dataset.rows.length;
  return expressions.flatMap((expression, output) => {
    const evaluate = evaluatorOf(expression, problem);
    const rows = measurements[output]?.outliers ?? (isExact ? failures.map(({ row }) => row) : []);
    return rows.flatMap((row): Outlier[] => {
      const { inputs = [], outputs = [] } = dataset.rows[row] ?? {};
      const [actual, expected] = [outputs[output], evaluate(inputs)];
      if (columns[output]?.errorOf(0, expected, actual) === 0) return [];
      const name = dataset.outputs[output]?.name as string;
      return [{ row, output: name, actual, expected: expected ?? null }];
    });
  });
}
