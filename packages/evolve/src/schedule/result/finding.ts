import { formulaOf } from "@pushvm/expression";
import { type Fit, measureFit } from "../../data/fit.ts";
import { type Model, type Score, scoreModel } from "../../data/model.ts";
import type { Stages } from "../jobs/stages.ts";
import { hasRules, rulesRanked } from "../turns/leader.ts";
import type { Search } from "../turns/search.ts";
import { type Choice, choose, type Wishes } from "./choice.ts";
import { doubtsOf, type Rival, rivalsOf } from "./doubts.ts";
import { reliedOn } from "./formula.ts";
import { type FrontEntry, frontOf, type Outlier, outliersOf } from "./front.ts";

/** The program that a search settles on, and what is known of it. */
export interface Finding {
  /** The program passes every training case. */
  readonly solved: boolean;
  /** `relies` names the instructions that decline or wrap on a training row, if any do. */
  readonly model: Model & { readonly relies?: readonly string[] };
  /** The program for people, with a line or more for each output; `null` if it cannot be read so. */
  readonly formula: string | null;
  /** The stage that it came from. */
  readonly method: Choice["method"];
  /** The name of the strategy that found it. */
  readonly strategy: string;
  /** The length of its description, in bits. */
  readonly bits: number;
  readonly train: Score;
  /** Reasons to distrust it, as sentences. */
  readonly doubts: readonly string[];
  readonly rivals: readonly Rival[];
  /** For each numeric output, on the training rows. */
  readonly fit: readonly Fit[];
  /** Without a solution, the best formula at each size. */
  readonly front: readonly FrontEntry[];
  readonly outliers: readonly Outlier[];
}

export function findingOf(search: Search, stages: Stages, wishes: Wishes): Finding {
  const problem = stages.building;
  const { dataset, frame, options } = problem;
  const { building, fitting } = search;
  const choice = choose(search, stages, wishes);
  const { program, expressions, method, strategy, bits } = choice;
  const relies = method === "genetic" ? reliedOn(program, problem) : [];
  const model = { program, ...frame, ...(relies.length > 0 && { relies }) };
  const train = scoreModel(model, dataset.rows, options);
  const solved = train.passed === train.total;
  return {
    solved,
    model,
    formula: formulaOf(model, {
      plugins: options.plugins,
      expressions: method === "genetic" ? undefined : expressions,
    }),
    method,
    strategy,
    bits,
    train,
    doubts: doubtsOf(building, choice, problem),
    rivals: solved ? rivalsOf(building, choice, problem) : [],
    fit: measureFit(model, dataset.rows, options),
    front:
      solved || !hasRules(building)
        ? []
        : frontOf(fitting, rulesRanked(building, 0), choice, problem),
    outliers: solved || options.error ? [] : outliersOf(choice, train, problem),
  };
}
