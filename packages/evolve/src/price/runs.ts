// A person writes `SUM(B2:M2)` as easily as `B2 + C2`: the same thing done to neighbouring columns is said once.
import { type Expression, freeVariables, mapChildren } from "@pushvm/expression";
import type { Input } from "../data/task.ts";

const FEWEST_LINKS = 3;

/** The links of `a + b + c`, or the tests of `if a == … then "a" else if b == … then "b" else "c"`. */
function linksOf(chain: Expression): Expression[] {
  if (chain.kind === "if")
    return [chain.test, ...(chain.whenFalse.kind === "if" ? linksOf(chain.whenFalse) : [])];
  if (chain.kind !== "call" || chain.args.length !== 2) return [];
  const [first, last] = chain.args as [Expression, Expression];
  const goesOn = first.kind === "call" && first.instruction === chain.instruction;
  return [...(goesOn ? linksOf(first) : [first]), last];
}

function answersOf(chain: Expression): unknown[] {
  if (chain.kind === "if") return [chain.whenTrue, chain.whenFalse].flatMap(answersOf);
  return [chain.kind === "literal" ? chain.value : undefined];
}

/** An expression without its first column's name, nor whether that column is of whole numbers. */
function shapeOf(link: Expression): { shape: string; name: string | undefined } {
  let name: string | undefined;
  const blanked = (part: Expression): Expression => {
    const column =
      part.kind === "call" && part.instruction === "FLOAT.FROMINTEGER" ? part.args[0] : part;
    if (column?.kind !== "variable" || name !== undefined) return mapChildren(part, blanked);
    name = column.name;
    return { kind: "variable", stack: "", name: "" };
  };
  return { shape: JSON.stringify(blanked(link)), name };
}

/** The first link of a chain whose other links do the same to the columns that follow. */
export function startOfRun(chain: Expression, inputs: readonly Input[]): Expression | undefined {
  if (inputs.length < FEWEST_LINKS || freeVariables(chain).size < FEWEST_LINKS) return undefined;
  const links = linksOf(chain);
  const answers = chain.kind === "if" ? answersOf(chain) : [];
  if (Math.max(links.length, answers.length) < FEWEST_LINKS) return undefined;
  const nameAt = (at: number): string | undefined => {
    const column = inputs[at]?.expression;
    return column?.kind === "variable" ? column.name : "";
  };
  const first = shapeOf(links[0] as Expression);
  const start = inputs.findIndex((_, at) => nameAt(at) === first.name);
  const follows = (link: Expression, at: number): boolean => {
    const { shape, name } = shapeOf(link);
    return shape === first.shape && name === nameAt(start + at);
  };
  const isHeading = (answer: unknown, at: number): boolean =>
    answer !== undefined && answer === inputs[start + at]?.heading;
  return start >= 0 && links.every(follows) && answers.every(isHeading) ? links[0] : undefined;
}
