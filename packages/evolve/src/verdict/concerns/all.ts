import { children, type Expression, freeVariables } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import { usageOf } from "../../price/usage.ts";
import type { Concern, Proposal } from "./concern.ts";
import { blanksOf, disputesOf } from "./disputes.ts";
import { loneSteps } from "./lone-steps.ts";
import { unlikeAnswers, unlikeInputs } from "./unlike.ts";

/** Whether a rule works with numbers, beyond its constants. */
function computes(rule: Expression): boolean {
  return (rule.kind !== "literal" && isNumeric(rule.stack)) || children(rule).some(computes);
}

function hasPattern(rule: Expression, { language }: Proposal): boolean {
  if (rule.kind !== "call" || rule.args[0]?.stack === rule.stack || isNumeric(rule.stack))
    return false;
  return usageOf(rule.instruction, language).roles?.includes("pattern") === true;
}

/** The inputs that a rule reads other than by a pattern, which declines any text that is not of its shape. */
function readBesidesPatterns(rule: Expression, proposal: Proposal): string[] {
  if (rule.kind === "variable") return [rule.name];
  const parts = children(rule).filter(
    ({ kind }) => kind !== "variable" || !hasPattern(rule, proposal),
  );
  return parts.flatMap((part) => readBesidesPatterns(part, proposal));
}

/** Every reason not to be sure of an open row. */
export function concernsAbout(proposal: Proposal): Concern[] {
  const { chosen, rows, open, valuesOf } = proposal;
  const [typed, ours] = [valuesOf(chosen, rows), valuesOf(chosen, open)];
  const read = freeVariables(chosen);
  // What is looked up, counted or written by a pattern has its size and shape from there.
  const isVouchedFor =
    hasPattern(chosen, proposal) ||
    proposal.inputs.some(({ binding, context }) => context && read.has(binding));
  const dates = proposal.inputs.filter(({ kind }) => kind === "date");
  const raw = readBesidesPatterns(chosen, proposal);
  const isRead = (binding: string): boolean =>
    dates.some((date) => date.binding === binding) ? raw.includes(binding) : read.has(binding);
  return [
    blanksOf(typed, ours),
    // Any number of odd rules give one constant, and none is worth showing.
    ...(read.size > 0 ? disputesOf(proposal, ours) : []),
    ...loneSteps(proposal, typed, ours),
    ...unlikeInputs(proposal, isRead, computes(chosen)),
    ...(isVouchedFor ? [] : unlikeAnswers(typed, ours)),
  ].filter((concern) => concern.rows.length > 0);
}
