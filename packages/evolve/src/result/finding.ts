import { type Fit, measureFit } from "../data/fit.ts";
import { type Model, type Score, scoreModel } from "../data/model.ts";
import type { Stages } from "../jobs/stages.ts";
import type { Search } from "../turns/search.ts";
import { type Choice, choose } from "./choice.ts";

/** The program that a search settles on, and what is known of it. */
export interface Finding {
  /** The program passes every training case. */
  readonly solved: boolean;
  readonly model: Model;
  /** The stage that it came from. */
  readonly method: Choice["method"];
  /** The length of its description, in bits. */
  readonly bits: number;
  readonly train: Score;
  /** For each numeric output, on the training rows. */
  readonly fit: readonly Fit[];
}

export function findingOf(search: Search, stages: Stages): Finding {
  const { dataset, frame, options } = stages.problem;
  const { program, method, bits } = choose(search, stages);
  const model = { program, ...frame };
  const train = scoreModel(model, dataset.rows, options);
  const fit = measureFit(model, dataset.rows, options);
  return { solved: train.passed === train.total, model, method, bits, train, fit };
}
