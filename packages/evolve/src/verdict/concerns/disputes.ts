import { isSameAnswer } from "../terms/answers.ts";
import { quoted } from "../terms/phrases.ts";
import { type Concern, indicesWhere, type Proposal } from "./concern.ts";
import { neighboursOf } from "./neighbours.ts";

const WEIGHTS = { rival: 3, neighbour: 2, noValue: 8 };

/** The open rows on which a rule that fits as well gives another answer. */
export function disputesOf(proposal: Proposal, ours: readonly unknown[]): Concern[] {
  const { open, rivals, valuesOf, show } = proposal;
  return [...rivals, ...neighboursOf(proposal)].map((rival) => {
    const theirs = valuesOf(rival, open);
    return {
      rival,
      weight: rivals.includes(rival) ? WEIGHTS.rival : WEIGHTS.neighbour,
      rows: indicesWhere(
        theirs,
        (value, at) => value !== undefined && !isSameAnswer(value, ours[at]),
      ),
      explain: (row) =>
        `the rule gives ${quoted(ours[row])}, and another that fits as well gives ${quoted(theirs[row])}: ${show(rival) ?? "a program"}`,
    };
  });
}

/** The open rows for which the rule has nothing, where every typed answer is something. */
export function blanksOf(typed: readonly unknown[], ours: readonly unknown[]): Concern {
  const isEmptyAnAnswer = typed.includes("");
  return {
    weight: WEIGHTS.noValue,
    rows: indicesWhere(ours, (value) => value === undefined || (value === "" && !isEmptyAnAnswer)),
    explain: () => "the rule has no value",
  };
}
