// Push3 in SQL. What has no value is NULL, so an argument that would raise an error is tested first.
import type { Form, Operand, Translations } from "@pushvm/core";
import {
  decimalsOf,
  extremes,
  isPositive,
  isWholePower,
  ofFunctions,
  ofNumbers,
  type Table,
} from "../common/tables.ts";

const lenient = (code: string): Form => ({ code, lenient: true });
const guarded = (test: string, code: string): string => `CASE WHEN ${test} THEN ${code} END`;

/** Rounds to a step. `decimal` takes a float to 15 digits, so that 1.005 is a half. */
function toSteps(decimal: (x: string) => string, float: (x: string) => string): Table {
  const form =
    (whole: string): Form =>
    ([x, step], constant) => {
      const parts = Math.round(1 / (step.value as number));
      const isFraction = parts > 1 && 1 / parts === step.value;
      const divisor = isPositive(step) ? `${step}` : guarded(`${step} > 0`, `${step}`);
      const count = float(
        `${whole}(${decimal(isFraction ? `${x} * ${constant(parts)}` : `${x} * 1.0 / ${divisor}`)})`,
      );
      return {
        code: isFraction ? `${count} / ${constant(parts)}` : `${count} * ${step}`,
        partial: !isPositive(step),
      };
    };
  return {
    "FLOAT.ROUNDTO": form("round"),
    "FLOAT.FLOORTO": form("floor"),
    "FLOAT.CEILTO": form("ceil"),
  };
}

const toDigits =
  (round: (x: Operand, places: string) => string, log: string): Form =>
  ([x, digits]) =>
    isPositive(digits) && (digits.value as number) <= 15
      ? {
          code: `CASE WHEN ${x} = 0 THEN 0 ELSE ${round(x, `${digits} - 1 - CAST(floor(${log}(abs(${x}))) AS INTEGER)`)} END`,
          partial: false,
        }
      : undefined;

/** A whole number in a column of floats must not be divided as an integer. */
const quotient =
  (type: string): Form =>
  ([a, b]) =>
    a.instruction === "FLOAT.FROMINTEGER" || b.instruction === "FLOAT.FROMINTEGER"
      ? `${a} / ${b}`
      : `CAST(${a} AS ${type}) / ${b}`;

/** The greatest argument of `exp` whose result is finite. */
const MAX_EXPONENT = 709.78;

/** SQL's remainder has the sign of the dividend. */
const MODULO = "($0 % $1 + $1) % $1";

const sql: Table = {
  needs: guarded("$0 IS NOT NULL", "$1"),
  unless: "nullif($0, $1)",
  let: "(SELECT $2 FROM (SELECT $0 AS $1) AS _named)",

  ...ofNumbers({
    "+": "$0 + $1",
    "-": "$0 - $1",
    "*": "$0 * $1",
    ...extremes("least", "greatest", ", ", true),
    "=": "$0 = $1",
    "=:not": "$0 <> $1",
    "<": "$0 < $1",
    ">": "$0 > $1",
    "<=": "$0 <= $1",
    ">=": "$0 >= $1",
    ABS: "abs($0)",
    NEGATE: "-$0",
    FROMBOOLEAN: "CAST($0 AS INTEGER)",
  }),
  "INTEGER./": "$0 / $1",
  "INTEGER.%": MODULO,
  "INTEGER.ISMULTIPLE": lenient("coalesce($0 % nullif($1, 0), $0) = 0"),
  "INTEGER.FROMFLOAT": ([x]) =>
    /^FLOAT\.(?:ROUND|FLOOR)$/.test(x.instruction ?? "")
      ? `CAST(${x} AS BIGINT)`
      : `CAST(trunc(${x}) AS BIGINT)`,
  "FLOAT.POW": ([x, power]) => {
    const code = `power(${x}, ${power})`;
    if (isWholePower(power) || isPositive(x)) return { code, partial: false };
    return guarded(
      `${x} > 0 OR (${x} = 0 AND ${power} >= 0) OR (${x} < 0 AND ${power} = floor(${power}))`,
      code,
    );
  },
  ...ofFunctions("FLOOR ROUND SIN COS TAN ATAN TANH", (name) => `${name.toLowerCase()}($0)`),
  ...ofFunctions("ASIN ACOS", (name) => guarded("abs($0) <= 1", `${name.toLowerCase()}($0)`)),
  ...ofFunctions("SINH COSH", (name) =>
    guarded(`abs($0) <= ${MAX_EXPONENT}`, `${name.toLowerCase()}($0)`),
  ),
  "FLOAT.ATAN2": "atan2($0 + 0, $1 + 0)",
  "FLOAT.SQRT": guarded("$0 >= 0", "sqrt($0)"),
  "FLOAT.LOG": guarded("$0 > 0", "ln($0)"),
  "FLOAT.EXP": guarded(`$0 <= ${MAX_EXPONENT}`, "exp($0)"),
  "BOOLEAN.AND": lenient("$0 AND $1"),
  "BOOLEAN.OR": lenient("$0 OR $1"),
  "BOOLEAN.XOR": "$0 <> $1",
  "BOOLEAN.=": "$0 = $1",
  "BOOLEAN.NOT": "NOT $0",
  "BOOLEAN.FROMINTEGER": "$0 <> 0",
  "BOOLEAN.FROMFLOAT": "$0 <> 0",
};

const duckdb: Table = {
  let: "list_transform([$0], lambda $1: $2)[1]",
  map: "[$3 FOR $2 IN $1]",
  filter: "list_filter($1, lambda $2: $3)",
  fold: "list_reduce($1, lambda $5, $2: $3, $4)",
  whole: guarded("list_count($0) = len($0)", "$0"),
  folded: String.raw`lower(trim(regexp_replace($0, '[\s\p{Z}]+', ' ', 'g')))`,
  "INTEGER./": "$0 // $1",
  "FLOAT./": "$0 / $1",
  "FLOAT.%": MODULO,
  "FLOAT.FROMINTEGER": "$0::DOUBLE",
  ...toSteps(
    (x) => `printf('%.15g', (${x})::DOUBLE)::DOUBLE`,
    (x) => x,
  ),
  "FLOAT.ROUNDDIGITS": toDigits(
    (x, places) =>
      `round(printf('%.15g', ${x} * power(10, ${places}))::DOUBLE) / power(10, ${places})`,
    "log10",
  ),
};

const postgresSteps = toSteps(
  (x) => `(${x})::float8::numeric`,
  (x) => `${x}::float8`,
);

const postgres: Table = {
  map: lenient(
    "ARRAY(SELECT $3 FROM unnest($1) WITH ORDINALITY AS _each($2, _place) ORDER BY _place)",
  ),
  filter: lenient(
    "ARRAY(SELECT $2 FROM unnest($1) WITH ORDINALITY AS _each($2, _place) WHERE $3 ORDER BY _place)",
  ),
  whole: guarded("array_position($0, NULL) IS NULL", "$0"),
  folded: String.raw`lower(btrim(regexp_replace($0, '[\s\u00a0]+', ' ', 'g')))`,
  "FLOAT./": quotient("float8"),
  "FLOAT.%": ([a, b]) =>
    Number.isInteger(b.value) ? `${a} - ${b} * floor(${a}::float8 / ${b})` : undefined,
  "FLOAT.FROMINTEGER": "$0::float8",
  // PostgreSQL rounds a float's halves to even, and raises an error where one gets too small.
  "FLOAT.ROUND": "sign($0) * floor(abs($0) + 0.5)",
  "FLOAT.EXP": `CASE WHEN $0 < -745 THEN 0 WHEN $0 <= ${MAX_EXPONENT} THEN exp($0::float8) END`,
  ...postgresSteps,
  "FLOAT.ROUNDTO": (args, constant) => {
    const decimals = decimalsOf(args[1]);
    const general = postgresSteps["FLOAT.ROUNDTO"] as Extract<Form, CallableFunction>;
    return decimals === undefined
      ? general(args, constant)
      : { code: `round(${args[0]}::numeric, ${decimals})::float8`, partial: false };
  },
  "FLOAT.ROUNDDIGITS": toDigits((x, places) => `round(${x}::numeric, ${places})::float8`, "log"),
};

const sqlite: Table = {
  folded:
    "lower(trim(replace(replace(replace($0, ' ', char(1, 2)), char(2, 1), ''), char(1, 2), ' ')))",
  ...ofNumbers(extremes("min", "max", ", ")),
  "INTEGER./": "CAST($0 / $1 AS INTEGER)",
  "INTEGER.FROMFLOAT": "CAST($0 AS INTEGER)",
  "FLOAT./": quotient("REAL"),
  "FLOAT.%": "mod(mod($0, $1) + $1, $1)",
  "FLOAT.FROMINTEGER": "CAST($0 AS REAL)",
  // SQLite's functions give NULL by themselves outside their domain.
  ...ofFunctions("SQRT ASIN ACOS", (name) => `${name.toLowerCase()}($0)`),
  // printf takes NULL for 0, so the product brings it back.
  ...toSteps(
    (x) => `printf('%.15g', ${x}) + 0.0 * (${x})`,
    (x) => x,
  ),
};

export const PUSH3: Translations = {
  sql: { forms: sql },
  duckdb: { forms: duckdb },
  postgres: { forms: postgres },
  sqlite: { forms: sqlite },
};
