import { FormulaError } from "@pushvm/expression";
import { type Finding, TableError } from "@pushvm/table";
import { asSentence } from "../words.ts";
import type { RuleFault } from "./rule.ts";

export interface Problem {
  readonly problem: Finding;
}

/** A refusal as data, since an error loses its members on the way to the page. */
export async function orProblem<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result | Problem> {
  try {
    return await work();
  } catch (thrown) {
    if (!(thrown instanceof TableError)) throw thrown;
    return { problem: { message: thrown.message, alternatives: thrown.alternatives } };
  }
}

/** Throws again whatever is not a formula's fault. */
export function faultOf(thrown: unknown): RuleFault {
  if (!(thrown instanceof FormulaError)) throw thrown;
  const { problem, hint, offset, length } = thrown;
  return { message: [problem, ...(hint ? [hint] : [])].map(asSentence).join(" "), offset, length };
}
