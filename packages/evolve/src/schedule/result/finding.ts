import { formulaOf } from "@pushvm/expression";
import { type Fit, measureFit } from "../../data/fit.ts";
import { type Model, type Score, scoreModel } from "../../data/model.ts";
import type { Constants } from "../../law/summary.ts";
import type { Stages } from "../jobs/stages.ts";
import { hasRules, rulesRanked } from "../turns/leader.ts";
import type { Search } from "../turns/search.ts";
import { type Choice, choose, type Wishes } from "./choice.ts";
import { constantsOf, EVEN_ERRORS } from "./constants.ts";
import { doubtsOf, type Rival, rivalsOf } from "./doubts.ts";
import { type Audit, foundAudit } from "./exceptions.ts";
import { reliedOn } from "./formula.ts";
import { type FrontEntry, frontOf, type Outlier, outliersOf } from "./front.ts";

/** The program that a search settles on, and what is known of it. */
export interface Finding extends Audit, Constants {
  /** The program passes every training case. */
  readonly solved: boolean;
  /** The program is a rule that the rows pay for. Otherwise it only gives a constant. */
  readonly found: boolean;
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
  // A formula that passes every row only within a margin is a solution, but its constants are no less fitted.
  const isFitted = method === "fit" || (strategy === "formula" && options.tolerance !== undefined);
  const fitted = (isFitted ? dataset.outputs : []).map(
    (_, output) => choice.measurements[output] ?? (solved ? EVEN_ERRORS : undefined),
  );
  const { doubts, ...constants } = constantsOf(expressions ?? [], fitted, problem);
  return {
    ...constants,
    ...foundAudit(expressions, train, problem),
    solved,
    found: choice.isFound || (method === "fit" && wishes.pick !== undefined),
    model,
    formula: formulaOf(model, {
      plugins: options.plugins,
      expressions: method === "genetic" ? undefined : expressions,
    }),
    method,
    strategy,
    bits,
    train,
    doubts: [...doubtsOf(building, choice, problem), ...doubts],
    rivals: solved ? rivalsOf(building, choice, problem) : [],
    fit: measureFit(model, dataset.rows, options),
    front:
      solved || !hasRules(building)
        ? []
        : frontOf(fitting, rulesRanked(building, 0), choice, problem),
    outliers: solved || options.error ? [] : outliersOf(choice, train, problem),
  };
}
