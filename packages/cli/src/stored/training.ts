import type { TrainedModel } from "@pushvm/evolve";
import type { CellFormat } from "@pushvm/table";
import { damaged, isRecord, type Stored } from "./envelope.ts";

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isDigitCount: Check = (value) =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 1000;
const oneOf =
  (...choices: unknown[]): Check =>
  (value) =>
    choices.includes(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const withAnyOf =
  (checks: Record<string, Check>): Check =>
  (value) =>
    isRecord(value) &&
    Object.entries(checks).every(([key, check]) => value[key] === undefined || check(value[key]));

const isFormat = withAnyOf({
  prefix: isText,
  suffix: isText,
  negative: oneOf("parentheses", "inner parentheses", "inner minus"),
  group: isText,
  mark: oneOf("point", "comma"),
  minDecimals: isDigitCount,
  maxDecimals: isDigitCount,
  exponent: oneOf("e", "E"),
  keepsZeros: oneOf(true, false),
  separator: isText,
  letters: oneOf("upper", "title"),
} satisfies Record<keyof CellFormat, Check>);

const isColumn: Check = (value) =>
  withAnyOf({ format: isFormat, labels: Array.isArray, required: oneOf(true, false) })(value) &&
  isText((value as Stored).name);

/** The members that version 2 added to a model. */
export function trainingIn(
  { relies, training }: Stored,
  path: string,
): Pick<TrainedModel, "relies" | "training"> {
  if (relies !== undefined && !listOf(isText)(relies)) {
    throw damaged(path, "model", '"relies" is no list of instructions');
  }
  if (training !== undefined && !listOf(isColumn)(training)) {
    throw damaged(path, "model", '"training" is no list of { name, format, labels, required }');
  }
  return { relies, training } as Pick<TrainedModel, "relies" | "training">;
}
