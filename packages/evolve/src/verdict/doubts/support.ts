// Parts of a rule that only a row or two speak for. Each part is taken out, to see which rows miss it.
import { type Expression, evaluator, variable } from "@pushvm/expression";
import { type Edit, editsOf, withoutAStep } from "../terms/edits.ts";
import { cellsOf, rowCount } from "../terms/phrases.ts";
import type { Row } from "../terms/subject.ts";
import type { Evidence } from "./evidence.ts";

const MOST_PARTS = 64;
/** Of fewer rows, each is bound to be the only one to show something. */
const FEWEST_ROWS_FOR_A_STEP = 4;
/** No program can read this name, so it is never an input's. */
const NOTHING = "(nothing)";

const withoutABranch: Edit = (part) => {
  if (part.kind !== "if") return [];
  const nothing = variable(part.stack, NOTHING);
  return [
    { ...part, whenTrue: nothing },
    { ...part, whenFalse: nothing },
  ];
};

/** The fewest rows that any one cut changes, if they are no more than `most`. */
function thinnestSupport(
  { language, inputs, rows, chosen }: Evidence,
  cut: Edit,
  most: number,
): Row[] | undefined {
  const names = [NOTHING, ...inputs.map(({ binding }) => binding)];
  const answerOf = (expression: Expression): ((row: Row) => string) => {
    const evaluate = evaluator(expression, language, names);
    return (row) => JSON.stringify(evaluate([undefined, ...row]));
  };
  const whole = answerOf(chosen);
  let fewest: Row[] | undefined;
  let parts = 0;
  for (const lesser of editsOf(chosen, cut)) {
    if (++parts > MOST_PARTS) break;
    const answer = answerOf(lesser);
    const changed: Row[] = [];
    for (const row of rows) if (answer(row) !== whole(row) && changed.push(row) > most) break;
    if (changed.length > 0 && changed.length < (fewest?.length ?? most + 1)) fewest = changed;
  }
  return fewest;
}

/** A branch that two rows take at most, or else a step that matters on only one. */
export function supportDoubt(evidence: Evidence): string | undefined {
  const cells = ([row]: Row[]): string => cellsOf(row as Row, [evidence.chosen], evidence);
  const branch = thinnestSupport(evidence, withoutABranch, 2);
  if (branch) {
    return `One branch of the rule rests on only ${rowCount(branch.length)}. Add more rows like the one with ${cells(branch)}.`;
  }
  const step =
    evidence.rows.length >= FEWEST_ROWS_FOR_A_STEP && thinnestSupport(evidence, withoutAStep, 1);
  if (!step) return undefined;
  return `One step of the rule is needed only for the row with ${cells(step)}. Check its answer, and add more rows like it.`;
}
