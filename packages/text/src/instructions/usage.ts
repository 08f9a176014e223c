// How rules tend to use each instruction, in one table so that the costs can be compared. Taking a
// string apart by its structure is cheap, counting characters is dearer, and a form with CHAR costs
// more than its twin, so that a search need not try both.
import type { Instruction, Usage } from "@pushvm/core";

type Roles = NonNullable<Usage["roles"]>;

/** A cost, the roles of the arguments after the first, and the instructions that have them. */
const TABLE: readonly (readonly [cost: number, roles: Roles, names: string])[] = [
  [0.4, [], "STRINGVECTOR.WORDS STRING.FROMINTEGER"],
  [0.6, [], "STRINGVECTOR.DIGITS STRING.TRIM STRING.FROMCHAR"],
  [0.7, [], "STRINGVECTOR.NUMBERS STRINGVECTOR.LINES INTEGER.FROMSTRING FLOAT.FROMSTRING"],
  [0.7, [], "STRING.MONTHNAME INTEGER.FROMMONTHNAME"],
  [0.8, [], "STRING.UPPERCASE STRING.LOWERCASE STRING.TITLECASE"],
  [0.9, [], "STRING.CAPITALIZE"],
  [1, [], "STRINGVECTOR.LETTERS STRINGVECTOR.ALPHANUMERICS"],
  [1.1, [], "STRING.KEEPDIGITS"],
  [1.2, [], "STRINGVECTOR.CHARACTERS STRINGVECTOR.CAPITALIZED"],
  [1.3, [], "STRINGVECTOR.LOWERS STRING.KEEPLETTERS STRING.KEEPALPHANUMERICS STRING.UNACCENT"],
  [1.4, [], "STRING.KEEPUPPERS STRING.REST STRING.BUTLAST STRINGVECTOR.REVERSE"],
  [1.5, [], "STRING.KEEPLOWERS STRING.REVERSE"],
  [1.6, [], "STRINGVECTOR.UPPERS"],
  [
    2,
    [],
    "STRINGVECTOR.CAMELWORDS STRING.SWAPCASE STRINGVECTOR.SORT*ASC STRING.SORT*ASC STRING.SORT*DESC",
  ],
  [1.2, [], "INTEGER.FROMCHAR"],
  [2, [], "CHAR.FROMINTEGER"],
  [3, [], "STRINGVECTOR.DISTINCT"],
  [0.4, ["index"], "STRINGVECTOR.AT"],
  [1.5, ["index"], "STRING.GET"],
  [0.35, ["delimiter"], "STRINGVECTOR.SPLIT"],
  [0.65, ["delimiter"], "STRING.REMOVEPREFIX STRING.REMOVESUFFIX"],
  [0.7, ["delimiter"], "STRING.BEFORE STRING.AFTER"],
  [0.75, ["delimiter"], "STRING.BEFORELAST STRING.AFTERLAST STRING.REMOVE"],
  [1.2, ["delimiter"], "STRING.TRIMCHAR STRING.TRIMSTARTCHAR STRING.TRIMENDCHAR"],
  [1.5, ["delimiter"], "STRING.OCCURRENCES STRING.INDEXOF"],
  [2, ["delimiter"], "STRING.BEFORECHAR STRING.AFTERCHAR STRING.REMOVECHAR"],
  [2, ["delimiter"], "STRING.BEFORELASTCHAR STRING.AFTERLASTCHAR STRING.LASTINDEXOFCHAR"],
  [2, ["delimiter"], "STRING.OCCURRENCESCHAR STRING.INDEXOFCHAR"],
  [0.8, ["delimiter"], "STRING.CONTAINS"],
  [1, ["delimiter"], "STRING.STARTSWITH STRING.ENDSWITH STRING.CONTAINSCHAR STRINGVECTOR.CONTAINS"],
  [0.5, ["delimiter", "delimiter"], "STRINGVECTOR.BETWEEN"],
  [0.7, ["delimiter", "filler"], "STRING.REPLACE"],
  [1.5, ["delimiter", "filler"], "STRING.REPLACEFIRST"],
  [2.5, ["delimiter", "filler"], "STRING.REPLACECHAR STRING.REPLACEFIRSTCHAR"],
  [0.4, ["filler"], "STRINGVECTOR.JOIN"],
  [1.5, ["filler"], "STRING.THOUSANDS STRING.APPEND STRING.PREPEND"],
  [3, ["filler"], "STRINGVECTOR.APPEND"],
  [0.4, ["count"], "STRINGVECTOR.TAKE STRINGVECTOR.TAKELAST"],
  [0.6, ["count"], "STRINGVECTOR.DROP STRINGVECTOR.DROPLAST STRING.FIXED"],
  [0.9, ["count"], "STRING.TAKE"],
  [1.2, ["count"], "STRING.DROP STRING.TAKELAST STRING.DROPLAST"],
  [1.5, ["count"], "STRINGVECTOR.CHUNKS"],
  [2, ["count"], "STRING.REPEAT"],
  [0.85, ["count", "count"], "STRING.SLICE"],
  [0.6, ["width", "filler"], "STRING.PADSTART"],
  [0.9, ["width", "filler"], "STRING.PADEND"],
  [2.5, ["filler", "index"], "STRING.SET"],
];

const WRITING = ["text", "code", "label", "date"] as const;
const PROSE = ["text", "code", "date"] as const;

/** The kinds that instructions suit and yield. One that is not listed here suits `WRITING`. */
const CONTEXTS: readonly (readonly [Pick<Usage, "suits" | "yields">, names: string])[] = [
  // Writing a number, and dressing it.
  [{}, "STRING.FROMINTEGER STRING.FROMFLOAT STRING.FROMBOOLEAN STRING.FIXED STRING.THOUSANDS"],
  [{}, "STRING.PADSTART STRING.PADEND STRING.APPEND STRING.PREPEND STRING.REPLACE STRING.REPEAT"],
  [{}, "STRING.CONCAT STRING.= STRINGVECTOR.JOIN STRINGVECTOR.APPEND STRINGVECTOR.CONCAT"],
  [{ suits: ["count", "date", "code"], yields: "text" }, "STRING.MONTHNAME"],
  [{ yields: "count" }, "INTEGER.FROMSTRING FLOAT.FROMSTRING INTEGER.FROMMONTHNAME"],
  // The spelling of a label or of an amount means nothing.
  [{ suits: PROSE, yields: "count" }, "STRING.LENGTH STRINGVECTOR.LENGTH STRING.LASTINDEXOFCHAR"],
  [{ suits: PROSE, yields: "count" }, "STRING.INDEXOF STRING.INDEXOFCHAR"],
  [{ suits: PROSE, yields: "count" }, "STRING.OCCURRENCES STRING.OCCURRENCESCHAR"],
  [{ suits: PROSE }, "STRING.< STRING.> CHAR.< CHAR.>"],
  [{ suits: PROSE, yields: "code" }, "INTEGER.FROMCHAR"],
  [{ suits: ["code"], yields: "text" }, "CHAR.FROMINTEGER"],
];

function byName<Value>(rows: readonly (readonly [Value, string])[]): Map<string, Value> {
  return new Map(rows.flatMap(([value, names]) => names.split(" ").map((name) => [name, value])));
}

export const USAGES: ReadonlyMap<string, Usage> = byName<Usage>([
  [{ cost: 0.2, concatenates: true }, "STRING.CONCAT"],
  ...TABLE.map(([cost, roles, names]) => [{ cost, roles }, names] as const),
]);

const contexts = byName(CONTEXTS);

/** An instruction that declares its own usage keeps it. */
export function withUsage(instruction: Instruction): Instruction {
  const { name, usage } = instruction;
  const context = contexts.get(name) ?? { suits: WRITING };
  return { ...instruction, usage: usage ?? { ...context, ...USAGES.get(name) } };
}
