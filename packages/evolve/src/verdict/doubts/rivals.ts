import { type Expression, evaluator } from "@pushvm/expression";
import { descriptionLength } from "../../price/description.ts";
import type { Evidence, Row } from "./evidence.ts";
import { cellsOf, quoted } from "./phrases.ts";
import { probesFrom } from "./probes.ts";

/** How many bits longer a rule may be and yet as simple. A real row that it differs on counts for more. */
const MARGIN = { probes: 1.5, unlabelled: 4 };
/** The rows that made-up ones are modelled on. */
const MOST_MODELS = 200;
const RELATIVE_ERROR = 1e-6;

function differ(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") {
    return Math.abs(a - b) > RELATIVE_ERROR * Math.max(Math.abs(a), Math.abs(b));
  }
  if (!Array.isArray(a) || !Array.isArray(b)) return JSON.stringify(a) !== JSON.stringify(b);
  return a.length !== b.length || a.some((each, index) => differ(each, b[index]));
}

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
  const { language, inputs, chosen, unlabelled, show } = evidence;
  const isReal = unlabelled.length > 0;
  const mostBits =
    descriptionLength(chosen, language) + (isReal ? MARGIN.unlabelled : MARGIN.probes);
  const rivals = evidence.rivals.filter((rival) => descriptionLength(rival, language) <= mostBits);
  if (rivals.length === 0) return undefined;
  const rows = isReal ? unlabelled : madeUpRows(evidence);
  const names = inputs.map(({ binding }) => binding);
  const answersOf = (expression: Expression): unknown[] =>
    rows.map(evaluator(expression, language, names));
  const ours = answersOf(chosen);
  for (const rival of rivals) {
    const theirs = answersOf(rival);
    const at = theirs.findIndex((answer, row) => answer !== undefined && differ(answer, ours[row]));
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
