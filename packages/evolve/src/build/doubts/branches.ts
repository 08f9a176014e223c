import { children, type Expression, evaluator, mapChildren, variable } from "@pushvm/expression";
import type { Evidence, Row } from "./evidence.ts";
import { cellsOf, rowCount } from "./phrases.ts";

const FEWEST_ROWS = 3;
const MOST_BRANCHES = 64;
/** No program can read this name, so it is never an input's. */
const NOTHING = "(nothing)";

/** The expression with one branch at a time replaced by a variable that has no value. */
function* withoutEachBranch(expression: Expression): Generator<Expression> {
  if (expression.kind === "if") {
    const nothing = variable(expression.stack, NOTHING);
    yield { ...expression, whenTrue: nothing };
    yield { ...expression, whenFalse: nothing };
  }
  for (const [place, child] of children(expression).entries()) {
    for (const changed of withoutEachBranch(child)) {
      let index = 0;
      yield mapChildren(expression, (each) => (index++ === place ? changed : each));
    }
  }
}

/** The branch that the fewest rows take, if they are only one or two. */
export function branchDoubt(evidence: Evidence): string | undefined {
  const { language, inputs, rows, chosen } = evidence;
  const names = [NOTHING, ...inputs.map(({ binding }) => binding)];
  let fewest: readonly Row[] | undefined;
  let branches = 0;
  for (const cut of withoutEachBranch(chosen)) {
    if (++branches > MOST_BRANCHES) break;
    const evaluate = evaluator(cut, language, names);
    const taking: Row[] = [];
    for (const row of rows) {
      if (evaluate([undefined, ...row]) === undefined && taking.push(row) === FEWEST_ROWS) break;
    }
    if (taking.length > 0 && taking.length < (fewest?.length ?? FEWEST_ROWS)) fewest = taking;
  }
  if (!fewest) return undefined;
  return (
    `One branch of the rule rests on only ${rowCount(fewest.length)}. ` +
    `Add more rows like the one with ${cellsOf(fewest[0] as Row, [chosen], evidence)}.`
  );
}
