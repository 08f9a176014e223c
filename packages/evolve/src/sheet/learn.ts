// From a sheet's typed answers to its rule, and to how sure that is.
import { type Sheet, TableError } from "@pushvm/table";
import { scoreModel } from "../data/model.ts";
import type { Tolerance } from "../data/tolerance.ts";
import { questionWithoutRule, type Verdict } from "../verdict/status.ts";
import type { TableText } from "./context/read/scan.ts";
import { type ContextOptions, withContext } from "./context/with-context.ts";
import type { Found } from "./found.ts";
import { judgedRule, type SheetRule } from "./sheet-rule.ts";
import { type ModelStream, type ModelStreamOptions, streamModel } from "./stream.ts";

/** What learning reads of a search's result. */
export interface Searched extends Found {
  readonly solved: boolean;
  readonly accepted?: boolean;
  readonly train: NonNullable<Found["train"]>;
  readonly exceptions?: readonly { readonly row: number }[];
}

/** A typed answer that the rule does not give. Both are the cell's text. */
export interface Exception {
  readonly row: number;
  readonly column: string;
  readonly actual: string;
  readonly expected: string | null;
}

export interface LearningOptions<Result extends Searched> extends Omit<ContextOptions, "like"> {
  /** Finds the rule of a sheet, which by now has its context columns; or checks the `rule`. */
  search(sheet: Sheet, rule: string | undefined): Promise<Result>;
  readonly tolerance?: Tolerance;
  /** The text is on its way into a workbook, where it needs no `'` to stay text. */
  readonly unguarded?: boolean;
  /** What was learned before the last answer was typed. If its rule still fits, there is no search. */
  readonly previous?: Pick<Lesson<Result>, "evolution" | "rule">;
  /** Open rows that are not to be asked about. */
  readonly ignore?: readonly number[];
}

export interface Lesson<Result extends Searched> extends Verdict {
  readonly sheet: Sheet;
  readonly evolution: Result;
  /** `null` if the status is `none`. */
  readonly rule: SheetRule | null;
  /** That of the rule; or else of one that fits all but the `exceptions`; or else `null`. */
  readonly formula: string | null;
  readonly exceptions: readonly Exception[];
  /** Fills the sheet's text. Without a rule, it finds every gap and leaves it empty. */
  stream(options?: Pick<ModelStreamOptions, "write" | "onCell">): ModelStream;
}

/** Learns a sheet's rule with a search of your own. `text` is what the sheet was read from. */
export async function learnSheet<Result extends Searched>(
  read: Sheet,
  text: TableText,
  options: LearningOptions<Result>,
): Promise<Lesson<Result>> {
  const {
    plugins,
    escapes,
    decimal,
    unguarded,
    lookups = [],
    neighbours = [],
    ignore = [],
  } = options;
  const { table, rule: given } = await withContext(read, text, options);
  const sheet = without(table, ignore);
  const isGiven = given !== undefined;
  const lacking = sheet.warnings.find(({ about }) => about === "missing");
  if (sheet.dataset.rows.length === 0 && !isGiven)
    throw new TableError(`no row is left to learn from${lacking ? `: ${lacking.message}` : ""}`);
  const evolution =
    (!isGiven && stillFitting(sheet, options)) || (await options.search(sheet, given));

  const missed = new Set(
    (isGiven ? evolution.train.failures : (evolution.exceptions ?? [])).map(({ row }) => row),
  );
  const isAccepted = evolution.accepted ?? evolution.solved;
  const judged =
    isAccepted || missed.size > 0
      ? judgedRule(lessRows(sheet, missed), evolution, { plugins, isGiven })
      : undefined;
  const rule = isAccepted && judged ? judged.rule : null;
  const streaming = { plugins, escapes, decimal, unguarded, lookups: [...lookups, ...neighbours] };
  const numbers = new Set([...missed].map((row) => sheet.rowNumbers[row]));
  const exceptions: Exception[] = [];
  if (judged && missed.size > 0) {
    const onCell: ModelStreamOptions["onCell"] = ({ row, column, typed, text: expected }) => {
      if (typed !== undefined && numbers.has(row))
        exceptions.push({ row, column, actual: typed, expected });
    };
    await pass(text, streamModel(judged.rule.model, { ...streaming, write: "nothing", onCell }));
  }
  return {
    ...(rule && judged ? judged.verdict : questionWithoutRule(sheet, evolution.model.inputs)),
    sheet,
    evolution,
    rule,
    formula: judged ? (judged.rule.formula ?? judged.rule.model.program) : null,
    exceptions,
    stream: (more) =>
      streamModel(rule?.model ?? { ...evolution.model, program: "( )" }, { ...streaming, ...more }),
  };
}

async function pass(text: TableText, stream: ModelStream): Promise<void> {
  for (const each of stream.survey ? [stream.survey, stream] : [stream]) {
    for await (const piece of typeof text === "string" ? [text] : text) each.push(piece);
    each.end();
  }
}

function without(sheet: Sheet, ignored: readonly number[]): Sheet {
  const isKept = (_: unknown, at: number): boolean =>
    !ignored.includes(sheet.unlabelledNumbers[at] as number);
  const { unlabelled, unlabelledNumbers } = sheet;
  return {
    ...sheet,
    unlabelled: unlabelled.filter(isKept),
    unlabelledNumbers: unlabelledNumbers.filter(isKept),
  };
}

function lessRows(sheet: Sheet, missed: ReadonlySet<number>): Sheet {
  const isKept = (_: unknown, row: number): boolean => !missed.has(row);
  const { dataset, rowNumbers } = sheet;
  return {
    ...sheet,
    dataset: { ...dataset, rows: dataset.rows.filter(isKept) },
    rowNumbers: rowNumbers.filter(isKept),
  };
}

/** The last search's result, if its rule gives the new answers too, with the rivals that do. */
function stillFitting<Result extends Searched>(
  { dataset }: Sheet,
  { previous, plugins, tolerance }: LearningOptions<Result>,
): Result | undefined {
  if (!previous?.evolution.solved) return undefined;
  const { model, rivals } = previous.evolution;
  const columnsOf = ({ inputs, outputs }: Pick<Sheet["dataset"], "inputs" | "outputs">): string =>
    JSON.stringify([inputs, outputs].map((side) => side.map(({ name, stack }) => [name, stack])));
  if (columnsOf(model) !== columnsOf(dataset)) return undefined;
  const scoreOf = (program: string) =>
    scoreModel({ ...model, program }, dataset.rows, { plugins, tolerance });
  const train = scoreOf(model.program);
  if (train.passed < train.total) return undefined;
  return {
    ...previous.evolution,
    train,
    rivals: rivals.filter(({ program }) => scoreOf(program).failures.length === 0),
  };
}
