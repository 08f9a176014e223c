import { formulaOf } from "@pushvm/expression";
import type { Sheet } from "@pushvm/table";
import { valuesOf } from "../data/dataset.ts";
import { scoreModel } from "../data/model.ts";
import { chanceDoubt } from "../verdict/chance.ts";
import { concernsAbout } from "../verdict/concerns/all.ts";
import { mainDispute, type Verdict, verdictOf } from "../verdict/status.ts";
import { withoutIdleContext } from "./context/idle.ts";
import type { Found } from "./found.ts";
import { keepingFractions } from "./fractions.ts";
import { proposalsOf } from "./proposals.ts";
import { withRounding } from "./rounding.ts";
import { type PluginOptions, type TrainedModel, withTraining } from "./training.ts";

export interface SheetRule {
  readonly model: TrainedModel;
  readonly formula: string | null;
  /** The row to check or type next: a `rival` is as simple, fits as well, and differs there. */
  readonly check?: { readonly row: number; readonly rival: string };
}

const UNREADABLE = "The rule cannot be read as a formula, so nothing shows where it may go wrong.";

/** Settles what fills a sheet, and which of its open rows is the least certain. */
export function sheetRule(sheet: Sheet, found: Found, options: PluginOptions = {}): SheetRule {
  return judgedRule(sheet, found, options).rule;
}

/** The same, with the verdict on it. A rule that `isGiven` is taken on trust. */
export function judgedRule(
  sheet: Sheet,
  found: Found,
  { isGiven = false, ...options }: PluginOptions & { readonly isGiven?: boolean },
): { rule: SheetRule; verdict: Verdict } {
  const { dataset, unlabelledNumbers: numbers } = sheet;
  const {
    model: plain,
    formula,
    rivals,
    method,
    strategy,
    train,
  } = (!isGiven && keepingFractions(sheet, found, options)) || found;
  const evolution = method && train ? { method, strategy, train, accepted: true } : undefined;
  const exact = withTraining(plain, sheet, { ...options, evolution });
  const model = withRounding(exact, options);

  const proposals = isGiven ? [] : proposalsOf(sheet, exact, rivals, options);
  const concerns = proposals.flatMap(concernsAbout);
  const doubts = [
    ...(isGiven || proposals.length > 0 ? [] : [UNREADABLE]),
    ...proposals.flatMap(
      (each, at) => chanceDoubt(each, each.priced, valuesOf(dataset, "outputs", at)) ?? [],
    ),
    ...roundingDoubt(sheet, exact, model, options),
  ];
  const written = new Map(proposals.flatMap((each) => [...each.written]));
  const dispute = mainDispute(concerns, [...written.keys()]);
  const rival = dispute && written.get(dispute.rival);
  return {
    rule: {
      model: withoutIdleContext(model, options),
      formula: model.program === exact.program ? formula : formulaOf(model, options),
      ...(rival && {
        check: { row: numbers[dispute.row] as number, rival: rival.formula ?? rival.program },
      }),
    },
    verdict: verdictOf(concerns, numbers.length > 0 ? doubts : [], numbers),
  };
}

/** A typed half that went down is within the margin, and yet the rule would round it up. */
function roundingDoubt(
  { dataset, rowNumbers }: Sheet,
  exact: TrainedModel,
  rounded: TrainedModel,
  options: PluginOptions,
): string[] {
  if (rounded.program === exact.program) return [];
  const [before, after] = [exact, rounded].map(
    (model) => scoreModel(model, dataset.rows, options).failures,
  );
  const odd = before?.length === 0 ? after?.[0] : undefined;
  return odd
    ? [
        `The answer in row ${rowNumbers[odd.row]} rounds a half toward zero, and the rule rounds halves away from it.`,
      ]
    : [];
}
