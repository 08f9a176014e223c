import type { TrainedModel } from "@pushvm/evolve";
import type { CellFormat } from "@pushvm/table";
import { type Check, isCount, isText, listOf, oneOf, withAllOf, withAnyOf } from "./checks.ts";
import { damaged, type Stored } from "./envelope.ts";

type Training = Pick<TrainedModel, "relies" | "training" | "score" | "fitted">;

const isDigitCount: Check = (value) => isCount(value) && Number(value) <= 1000;
const isRange: Check = (value) =>
  listOf(Number.isFinite)(value) && (value as unknown[]).length === 2;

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
  powerDigits: isDigitCount,
  separator: isText,
  letters: oneOf("upper", "title"),
} satisfies Record<keyof CellFormat, Check>);

const isColumn: Check = (value) =>
  withAnyOf({
    format: isFormat,
    labels: Array.isArray,
    required: oneOf(true, false),
    range: isRange,
  })(value) && isText((value as Stored).name);

/** What a model knows of its training, from version 2 on. */
export function trainingIn({ relies, training, score, fitted }: Stored, path: string): Training {
  if (relies !== undefined && !listOf(isText)(relies)) {
    throw damaged(path, "model", '"relies" is no list of instructions');
  }
  if (training !== undefined && !listOf(isColumn)(training)) {
    throw damaged(
      path,
      "model",
      '"training" is no list of { name, format, labels, required, range }',
    );
  }
  if (score !== undefined && !withAllOf({ passed: isCount, total: isCount })(score)) {
    throw damaged(path, "model", '"score" is no { passed, total }');
  }
  return { relies, training, score, fitted: fitted === true } as Training;
}
