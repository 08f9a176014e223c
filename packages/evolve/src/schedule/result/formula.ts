import { type Expression, formulaOf, liftModel, reliesOn } from "@pushvm/expression";
import { thinned } from "../../data/dataset.ts";
import type { Problem } from "../../data/problem.ts";

/** The rows on which a bred program is watched step by step. */
const WATCHED_ROWS = 2000;

/** The instructions that decline or wrap when a bred program runs on the training rows. */
export function reliedOn(program: string, { dataset, frame, options }: Problem): string[] {
  const rows = thinned(dataset.rows, WATCHED_ROWS).map(({ inputs }) => inputs);
  return reliesOn({ ...frame, program }, rows, options);
}

/** A bred program as expressions, which say what it does where an instruction declines. */
export function lifted(program: string, problem: Problem): Expression[] | undefined {
  const relies = reliedOn(program, problem);
  return liftModel({ ...problem.frame, program, relies }, problem.options)?.outputs;
}

/** The formula of some outputs, from the one numbered `first` on. */
export function formulaFor(
  expressions: readonly Expression[],
  { frame, options }: Problem,
  first = 0,
): string | null {
  const outputs = frame.outputs.slice(first, first + expressions.length);
  return formulaOf({ ...frame, outputs, program: "" }, { plugins: options.plugins, expressions });
}
