import { isSameAnswer } from "../terms/answers.ts";
import { cellsOf, quoted } from "../terms/phrases.ts";
import { answersOf, type Row } from "../terms/subject.ts";
import type { Evidence } from "./evidence.ts";
import { probesFrom } from "./probes.ts";

/** How many bits longer a rule may be and yet as simple. A real row that it differs on counts for more. */
const MARGIN = { probes: 1.5, unlabelled: 4 };
/** The rows that made-up ones are modelled on. */
const MOST_MODELS = 200;

function madeUpRows({ language, inputs, rows }: Evidence): Row[] {
  const stacks = inputs.map(({ stack }) =>
    language.machine.stacks.find(({ name }) => name === stack),
  );
  return probesFrom(
    rows.slice(0, MOST_MODELS),
    (column, value) => stacks[column]?.fromValue(value) !== undefined,
  );
}

/** An equally simple rule that fits too, with a row on which it gives another answer. */
export function rivalDoubt(evidence: Evidence): string | undefined {
  const { chosen, unlabelled, show } = evidence;
  const isReal = unlabelled.length > 0;
  const mostBits = evidence.priceOf(chosen) + (isReal ? MARGIN.unlabelled : MARGIN.probes);
  const rivals = evidence.rivals.filter((rival) => evidence.priceOf(rival) <= mostBits);
  if (rivals.length === 0) return undefined;
  const rows = isReal ? unlabelled : madeUpRows(evidence);
  const ours = answersOf(chosen, rows, evidence);
  for (const rival of rivals) {
    const theirs = answersOf(rival, rows, evidence);
    const at = theirs.findIndex(
      (answer, row) => answer !== undefined && !isSameAnswer(answer, ours[row]),
    );
    if (at < 0) continue;
    const formula = show(rival);
    return (
      `An equally simple rule fits too${formula ? `: ${formula}` : ""}. ` +
      `Add the answer for ${isReal ? "the row with" : "a row like"} ${cellsOf(rows[at] as Row, [chosen, rival], evidence)}, ` +
      `where that rule gives ${quoted(theirs[at])} and the chosen one ${quoted(ours[at])}.`
    );
  }
  return undefined;
}
