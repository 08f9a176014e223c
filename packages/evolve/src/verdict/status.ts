// Whether the answers settle a sheet's rule, and if not, which row to ask about.
import type { Expression } from "@pushvm/expression";
import type { Sheet } from "@pushvm/table";
import type { Concern, Proposal } from "./concerns/concern.ts";
import { unlikeInputs } from "./concerns/unlike.ts";

const MOST_DOUBTS = 3;

export interface Verdict {
  /** `unsure`: a rule fits, but the typed rows do not settle every open one. `none`: no rule fits. */
  readonly status: "sure" | "unsure" | "none";
  /** The open row whose answer would settle the most. */
  readonly ask: number | null;
  /** Why it is not sure, as sentences. The first is the reason for `ask`. */
  readonly doubts: readonly string[];
  /** The open rows that it is not sure of. */
  readonly disputed: readonly number[];
}

/** The first of the rows whose answer would settle the most. */
export function mostTelling(concerns: readonly Concern[]): number | undefined {
  const scores = new Map<number, number>();
  for (const { rows, telling = rows, weight } of concerns) {
    // A concern about many rows is worth more than one about a single row.
    const worth = weight * (1 + Math.log2(rows.length) / 4);
    for (const row of telling) scores.set(row, (scores.get(row) ?? 0) + worth);
  }
  return [...scores].sort(([a, first], [b, second]) => second - first || a - b)[0]?.[0];
}

/** The row on which the most rivals differ, with one of them. */
export function mainDispute(
  concerns: readonly Concern[],
  rivals: readonly Expression[],
): { row: number; rival: Expression } | undefined {
  const disputes = concerns.filter(({ rival }) => rival && rivals.includes(rival));
  const row = mostTelling(disputes);
  const rival = disputes.find(({ rows }) => rows.includes(row as number))?.rival;
  return rival && { row: row as number, rival };
}

/** `numbers` are those of the open rows. `doubts` are about the rule as a whole. */
export function verdictOf(
  concerns: readonly Concern[],
  doubts: readonly string[],
  numbers: readonly number[],
): Verdict {
  const sentences: string[] = [];
  let left = concerns.toSorted((a, b) => b.weight - a.weight);
  while (left.length > 0 && sentences.length < MOST_DOUBTS) {
    const row = mostTelling(left) as number;
    const isSettled = ({ rows, telling = rows }: Concern): boolean => telling.includes(row);
    sentences.push(`In row ${numbers[row]}, ${left.find(isSettled)?.explain(row)}.`);
    left = left.filter((concern) => !isSettled(concern));
  }
  const disputed = [...new Set(concerns.flatMap(({ rows }) => rows))].sort((a, b) => a - b);
  const isSure = concerns.length === 0 && doubts.length === 0;
  return {
    status: isSure ? "sure" : "unsure",
    ask: isSure ? null : (numbers[mostTelling(concerns) ?? 0] ?? null),
    doubts: [...sentences, ...doubts],
    disputed: disputed.map((row) => numbers[row] as number),
  };
}

/** With no rule, the row to ask about is the one that is least like those that are typed. */
export function questionWithoutRule(
  { dataset, unlabelled: open, unlabelledNumbers: numbers }: Sheet,
  inputs: Proposal["inputs"],
): Verdict {
  const rows = dataset.rows.map((row) => row.inputs);
  const concerns = rows.length > 0 ? unlikeInputs({ inputs, rows, open }, () => true) : [];
  const row = mostTelling(concerns.filter((concern) => concern.rows.length > 0));
  return { status: "none", ask: numbers[row ?? 0] ?? null, doubts: [], disputed: [] };
}
