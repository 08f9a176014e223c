import { children, type Expression } from "@pushvm/expression";
import { isNumeric, thinned } from "../../data/dataset.ts";
import type { Problem } from "../../data/problem.ts";
import { labelsOf } from "../numbers/write/quantities.ts";

const COUNTED_ROWS = 2000;
/** What a rule for a number pays if it goes by a label's length or spelling: mostly an accident. */
const MISREADING_BITS = 64;

/** The names of the text inputs that hold a few repeated labels. */
function categoriesOf({ dataset, frame }: Problem): string[] {
  const rows = thinned(dataset.rows, COUNTED_ROWS);
  return frame.inputs
    .filter((_, at) => typeof rows[0]?.inputs[at] === "string")
    .filter((input) => labelsOf(rows.map((row) => row.inputs[frame.inputs.indexOf(input)])))
    .map(({ binding }) => binding);
}

function misreads(part: Expression, categories: readonly string[]): boolean {
  if (part.kind === "variable") return categories.includes(part.name);
  const isComparison =
    part.kind === "call" &&
    part.instruction.endsWith(".=") &&
    part.args.every(({ kind }) => kind === "variable" || kind === "literal");
  return !isComparison && children(part).some((child) => misreads(child, categories));
}

/** The bits that a rule for a number pays for using a category other than by testing its label. */
export function misreadingBits(expression: Expression, problem: Problem): number {
  const isNumber = isNumeric({ name: "", stack: expression.stack });
  return isNumber && misreads(expression, categoriesOf(problem)) ? MISREADING_BITS : 0;
}
