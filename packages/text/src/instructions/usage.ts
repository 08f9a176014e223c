// How rules tend to use each instruction, in one table so that the costs can be compared. Taking a
// string apart by its structure is cheap, counting characters is dearer, and a form with CHAR costs
// a little more than its twin, so that one of the two is always chosen.
import type { Instruction, Usage } from "@pushvm/core";

type Roles = NonNullable<Usage["roles"]>;

/** A cost, the roles of the arguments after the first, and the instructions that have them. */
const TABLE: readonly (readonly [cost: number, roles: Roles, names: string])[] = [
  [0.4, [], "STRINGVECTOR.WORDS STRING.FROMINTEGER STRING.FROMCHAR"],
  [0.6, [], "STRINGVECTOR.DIGITS STRINGVECTOR.NUMBERS STRINGVECTOR.LETTERS STRINGVECTOR.LINES"],
  [0.7, [], "STRINGVECTOR.ALPHANUMERICS STRING.TRIM"],
  [0.8, [], "STRING.UPPERCASE STRING.LOWERCASE STRING.TITLECASE"],
  [0.9, [], "STRINGVECTOR.UPPERS STRINGVECTOR.CAMELWORDS STRING.CAPITALIZE"],
  [1.2, [], "STRINGVECTOR.LOWERS STRING.KEEPDIGITS STRING.KEEPLETTERS STRING.KEEPALPHANUMERICS"],
  [1.3, [], "STRING.KEEPUPPERS STRING.REST STRING.BUTLAST STRINGVECTOR.REVERSE"],
  [1.5, [], "STRING.KEEPLOWERS STRING.UNACCENT STRINGVECTOR.CHARACTERS"],
  [2, [], "STRING.REVERSE STRING.SWAPCASE STRINGVECTOR.SORT*ASC STRINGVECTOR.DISTINCT"],
  [2, [], "STRING.SORT*ASC STRING.SORT*DESC INTEGER.FROMCHAR CHAR.FROMINTEGER"],
  [0.4, ["index"], "STRINGVECTOR.AT"],
  [1.5, ["index"], "STRING.GET"],
  [0.5, ["delimiter"], "STRINGVECTOR.SPLIT"],
  [0.8, ["delimiter"], "STRING.BEFORE STRING.AFTER"],
  [0.9, ["delimiter"], "STRING.BEFORELAST STRING.AFTERLAST STRING.BEFORECHAR STRING.AFTERCHAR"],
  [1, ["delimiter"], "STRING.BEFORELASTCHAR STRING.AFTERLASTCHAR STRING.REMOVE"],
  [1.1, ["delimiter"], "STRING.REMOVECHAR STRING.REMOVEPREFIX STRING.REMOVESUFFIX"],
  [1.3, ["delimiter"], "STRING.TRIMCHAR STRING.TRIMSTARTCHAR STRING.TRIMENDCHAR"],
  [0.4, ["delimiter", "delimiter"], "STRINGVECTOR.BETWEEN"],
  [1, ["delimiter", "filler"], "STRING.REPLACE"],
  [1.1, ["delimiter", "filler"], "STRING.REPLACECHAR"],
  [1.5, ["delimiter", "filler"], "STRING.REPLACEFIRST"],
  [1.6, ["delimiter", "filler"], "STRING.REPLACEFIRSTCHAR"],
  [0.5, ["filler"], "STRINGVECTOR.JOIN"],
  [1, ["filler"], "STRING.THOUSANDS STRING.APPEND STRING.PREPEND"],
  [0.7, ["count"], "STRINGVECTOR.TAKE STRINGVECTOR.DROP"],
  [0.8, ["count"], "STRINGVECTOR.TAKELAST STRINGVECTOR.DROPLAST"],
  [1, ["count"], "STRING.TAKE STRING.FIXED"],
  [1.2, ["count"], "STRING.DROP STRING.TAKELAST STRING.DROPLAST"],
  [2, ["count"], "STRING.REPEAT"],
  [1.4, ["count", "count"], "STRING.SLICE"],
  [1, ["width", "filler"], "STRING.PADSTART STRING.PADEND"],
  [2.5, ["filler", "index"], "STRING.SET"],
];

export const USAGES: ReadonlyMap<string, Usage> = new Map<string, Usage>([
  ["STRING.CONCAT", { cost: 0.5, concatenates: true }],
  ...TABLE.flatMap(([cost, roles, names]) =>
    names.split(" ").map((name) => [name, { cost, roles }] as const),
  ),
]);

export function withUsage(instruction: Instruction): Instruction {
  const usage = USAGES.get(instruction.name);
  return usage ? { ...instruction, usage } : instruction;
}
