// A search keeps one rule of those that agree on the examples. These are the others next to it.
import {
  call,
  type Expression,
  freeVariables,
  type Language,
  literal,
  variable,
} from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import { sameStacks } from "../../data/signature.ts";
import { isInt32 } from "../../data/values.ts";
import type { Call } from "../../price/usage.ts";
import { isSameAnswer } from "../terms/answers.ts";
import { type Edit, editsOf, withoutAStep } from "../terms/edits.ts";
import { answersOf } from "../terms/subject.ts";
import type { Proposal } from "./concern.ts";

/** How much dearer a neighbour may be, and yet as likely to be what was meant. */
const MARGIN_BITS = 4;
const MOST_EDITS = 600;
/** Positions from either end, and limits at zero. */
const SMALL = [-3, -2, -1, 0, 1, 2, 3];
const QUICK_LOOK_ROWS = 8;
const MOST_THRESHOLDS = 20;

/** The next round numbers on both sides, from coarse to fine. */
function roundNumbersNear(value: number): number[] {
  const power = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  const steps = [1, 0.5, 0.1, 0.05, 0.01].map((step) => step * 10 ** power);
  const near = steps.flatMap((step) =>
    [-2, -1, 0, 1, 2].map((by) => Number(((Math.round(value / step) + by) * step).toPrecision(12))),
  );
  return [...new Set([...near, ...SMALL])].filter((each) => each !== value);
}

/** The instructions that could stand in its place, as `<=` could for `<`, or rounding down for rounding. */
function alternativesTo(instruction: string, language: Language): string[] {
  const { takes = [], gives } = language.operations.get(instruction) ?? {};
  return [...language.operations.values()]
    .filter((other) => other.gives === gives && sameStacks(other.takes, takes))
    .map((other) => other.instruction)
    .filter((other) => other !== instruction);
}

/** A comparison of two numbers, with a threshold in place of one: a value that the other has. */
function withThresholds(test: Call, proposal: Proposal): Expression[] {
  const isOfTwo =
    test.args.length === 2 &&
    test.args.every(({ kind, stack }) => kind !== "literal" && isNumeric(stack));
  if (test.stack !== "BOOLEAN" || !isOfTwo) return [];
  const rows = proposal.rows.slice(0, MOST_THRESHOLDS);
  const isInput = (name: string): boolean =>
    proposal.inputs.some(({ binding }) => binding === name);
  const valuesOf = (part: Expression): unknown[] =>
    [...freeVariables(part)].every(isInput) ? answersOf(part, rows, proposal) : [];
  return test.args.flatMap((kept, at) =>
    [...new Set(valuesOf(kept))].flatMap((value) =>
      value === undefined
        ? []
        : { ...test, args: test.args.with(1 - at, literal(kept.stack, value)) },
    ),
  );
}

function editOf(proposal: Proposal): Edit {
  const { inputs, language } = proposal;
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
        .filter((each) => part.stack === "FLOAT" || isInt32(each))
        .map((each) => literal(part.stack, each));
    }
    if (part.kind !== "call") return [];
    const others = alternativesTo(part.instruction, language);
    return [
      ...withoutAStep(part),
      ...withThresholds(part, proposal),
      ...others.map((instruction) => ({ ...part, instruction })),
    ];
  };
}

/** Where the typed answers were rounded, they may have been cut off or rounded up. */
function otherRoundings(proposal: Proposal): Expression[] {
  const { chosen, step, rows, language, valuesOf } = proposal;
  if (!step) return [];
  const written = valuesOf(chosen, rows);
  if (answersOf(chosen, rows, proposal).every((value, at) => isSameAnswer(value, written[at])))
    return [];
  return ["FLOAT.FLOORTO", "FLOAT.CEILTO"].flatMap((name) => {
    const operation = language.operations.get(name);
    return operation ? call(operation, chosen, literal("FLOAT", step)) : [];
  });
}

/** The rules that differ from the chosen one in a constant, a column, an instruction or a step, and fit as well. */
export function neighboursOf(proposal: Proposal): Expression[] {
  const { chosen, rows, valuesOf, priceOf } = proposal;
  const agreement = (some: typeof rows): ((rule: Expression) => boolean) => {
    const ours = valuesOf(chosen, some);
    return (rule) => valuesOf(rule, some).every((value, at) => isSameAnswer(value, ours[at]));
  };
  const [mayAgree, agrees] = [agreement(rows.slice(0, QUICK_LOOK_ROWS)), agreement(rows)];
  const mostBits = priceOf(chosen) + MARGIN_BITS;
  const found = otherRoundings(proposal).filter(agrees);
  let edits = 0;
  for (const rule of editsOf(chosen, editOf(proposal))) {
    if (++edits > MOST_EDITS) break;
    if (mayAgree(rule) && priceOf(rule) <= mostBits && agrees(rule)) found.push(rule);
  }
  return found;
}
