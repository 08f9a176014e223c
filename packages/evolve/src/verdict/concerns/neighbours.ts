// A search keeps one rule of those that agree on the examples. These are the others next to it.
import { type Expression, literal, variable } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import { isSameAnswer } from "../terms/answers.ts";
import { type Edit, editsOf, withoutAStep } from "../terms/edits.ts";
import type { Proposal } from "./concern.ts";

/** How much dearer a neighbour may be, and yet as likely to be what was meant. */
const MARGIN_BITS = 4;
const MOST_EDITS = 600;
/** Positions from either end, and limits at zero. */
const SMALL = [-3, -2, -1, 0, 1, 2, 3];
const QUICK_LOOK_ROWS = 8;

/** A threshold that takes its own value or leaves it. */
const OTHER_EDGE: Readonly<Record<string, string>> = { "<": "<=", "<=": "<", ">": ">=", ">=": ">" };

/** The next round numbers on both sides, from coarse to fine. */
function roundNumbersNear(value: number): number[] {
  const power = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  const steps = [1, 0.5, 0.1, 0.05, 0.01].map((step) => step * 10 ** power);
  const near = steps.flatMap((step) =>
    [-2, -1, 0, 1, 2].map((by) => Number(((Math.round(value / step) + by) * step).toPrecision(12))),
  );
  return [...new Set([...near, ...SMALL])].filter((each) => each !== value);
}

function editOf({ inputs, language }: Proposal): Edit {
  return (part) => {
    if (part.kind === "variable") {
      const others = inputs.filter(
        ({ stack, binding }) => stack === part.stack && binding !== part.name,
      );
      const isInput = inputs.some(({ binding }) => binding === part.name);
      return isInput ? others.map(({ stack, binding }) => variable(stack, binding)) : [];
    }
    if (part.kind === "literal" && isNumeric(part.stack)) {
      return roundNumbersNear(part.value as number)
        .filter((each) => part.stack === "FLOAT" || each === (each | 0))
        .map((each) => literal(part.stack, each));
    }
    if (part.kind !== "call") return [];
    const [stack = "", operation = ""] = part.instruction.split(".");
    const instruction = `${stack}.${OTHER_EDGE[operation]}`;
    return [
      ...withoutAStep(part),
      ...(language.operations.has(instruction) ? [{ ...part, instruction }] : []),
    ];
  };
}

/** The rules that differ from the chosen one in a constant, a column, an edge or a step, and fit as well. */
export function neighboursOf(proposal: Proposal): Expression[] {
  const { chosen, rows, valuesOf, priceOf } = proposal;
  const agreement = (some: typeof rows): ((rule: Expression) => boolean) => {
    const ours = valuesOf(chosen, some);
    return (rule) => valuesOf(rule, some).every((value, at) => isSameAnswer(value, ours[at]));
  };
  const [mayAgree, agrees] = [agreement(rows.slice(0, QUICK_LOOK_ROWS)), agreement(rows)];
  const mostBits = priceOf(chosen) + MARGIN_BITS;
  const found: Expression[] = [];
  let edits = 0;
  for (const rule of editsOf(chosen, editOf(proposal))) {
    if (++edits > MOST_EDITS) break;
    if (mayAgree(rule) && priceOf(rule) <= mostBits && agrees(rule)) found.push(rule);
  }
  return found;
}
