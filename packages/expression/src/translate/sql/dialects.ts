import { Binds, operators, type Text, tight } from "../../print/template.ts";
import { quoted } from "../../print/values.ts";
import type { Arm, Dialect } from "../common/dialect.ts";
import { PUSH3 } from "./push3.ts";

export type SqlDialect = "duckdb" | "postgres" | "sqlite";

export const SQL_DIALECTS: Readonly<Record<SqlDialect, string>> = {
  duckdb: "DuckDB",
  postgres: "PostgreSQL",
  sqlite: "SQLite",
};

/** What one of the three engines does not take as a name, or takes for a value. */
const KEYWORDS = new Set(
  `add all alter analyse analyze and anti any array as asc asof asymmetric at authorization autoincrement between
  binary both by case cast check collate collation column columns commit concurrently constraint create cross
  current_catalog current_date current_role current_schema current_time current_timestamp current_user default
  deferrable delete desc describe distinct do drop else end escape except exists false fetch for foreign freeze from
  full generated glob grant group having ilike in index initially inner insert intersect into is isnull join lambda
  lateral leading left like limit localtime localtimestamp map natural not nothing notnull null offset on only or
  order outer overlaps pivot pivot_longer pivot_wider placing positional primary qualify raise references returning
  right row select semi session_user set show similar some struct summarize symmetric system_user table tablesample
  then to trailing transaction true try_cast union unique unpack unpivot update user using values variadic verbose
  when where window with`.split(/\s+/),
);

export function identifier(name: string): string {
  return /^[a-z_][a-z\d_]*$/.test(name) && !KEYWORDS.has(name)
    ? name
    : `"${name.replaceAll('"', '""')}"`;
}

/** A character that does not show is written by its code. */
function textConstant(text: string, dialect: SqlDialect): Text {
  const parts = text.split(/(\p{Cc})/u).flatMap((part, at) => {
    if (at % 2 === 1) return `${dialect === "sqlite" ? "char" : "chr"}(${part.charCodeAt(0)})`;
    return part === "" && text !== "" ? [] : `'${part.replaceAll("'", "''")}'`;
  });
  return { text: parts.join(" || "), binds: parts.length > 1 ? Binds.Joining : Binds.Tightly };
}

function constantIn(dialect: SqlDialect, value: unknown): Text | undefined {
  if (typeof value === "string") return textConstant(value, dialect);
  if (typeof value === "boolean") return tight(value ? "TRUE" : "FALSE");
  if (value === Math.PI) return tight("pi()");
  if (typeof value === "number") {
    // With an exponent, a long numeral is a float and no decimal of fixed width.
    const isLong = !Number.isSafeInteger(value) && /^[^e]{9,}$/.test(String(value));
    return {
      text: isLong ? `${value}e0` : String(value),
      binds: value < 0 ? Binds.Sign : Binds.Tightly,
    };
  }
  if (!Array.isArray(value) || dialect === "sqlite") return undefined;
  const list = `[${value.map((each) => constantIn(dialect, each)?.text).join(", ")}]`;
  return dialect === "duckdb"
    ? tight(list)
    : value.length > 0
      ? tight(`(ARRAY${list})`)
      : undefined;
}

function choice(arms: readonly Arm[], otherwise: Text): Text {
  const subject = arms[0]?.test.equates?.subject;
  const isList = arms.every(
    ({ test }) => subject !== undefined && test.equates?.subject === subject,
  );
  const cases = arms.flatMap(({ test, result }) =>
    (isList ? (test.equates?.constants ?? []) : [test.text]).map(
      (each) => `WHEN ${each} THEN ${result.text}`,
    ),
  );
  const last = otherwise.text === "NULL" ? [] : [`ELSE ${otherwise.text}`];
  const lines = [isList ? `CASE ${subject}` : "CASE", ...cases, ...last];
  return tight(
    cases.length > 2
      ? `${lines.map((line) => line.replaceAll("\n", "\n  ")).join("\n  ")}\nEND`
      : `${lines.join(" ")} END`,
  );
}

/** Text from a user, as a comment that it cannot end. */
export function comment(text: string): string[] {
  return text.split("\n").map((line) => `-- ${/[\r\0]/.test(line) ? quoted(line) : line}`);
}

export function sqlDialect(dialect: SqlDialect): Dialect {
  return {
    name: SQL_DIALECTS[dialect],
    targets: [dialect, "sql"],
    push3: PUSH3,
    grammar: {
      token: /\s+|'(?:''|[^'])*'|IS NOT|NOT (?:IN|GLOB)|[\w$]+|<>|[<>]=|\|\||::|\/\/|->>|./gs,
      infix: operators(
        [Binds.Or, "OR"],
        [Binds.And, "AND"],
        [Binds.Comparison, "= <> < > <= >= ~ IS IN GLOB BETWEEN"],
        [Binds.Joining, "||"],
        [Binds.Sum, "+ -"],
        [Binds.Product, "* / // %"],
      )
        .set("IS NOT", Binds.Comparison)
        .set("NOT IN", Binds.Comparison)
        .set("NOT GLOB", Binds.Comparison),
      postfix: /^(?:\[|::|COLLATE)$/,
    },
    nothing: "NULL",
    testsAreStrict: false,
    maxRepeated: 100,
    maxLength: 1e6,
    constant: (value) => constantIn(dialect, value),
    choice,
    // A form sees through a call, but not through a name.
    names: (part) =>
      part.kind !== "call" ||
      part.args.some((arg) => arg.kind !== "variable" && arg.kind !== "literal"),
  };
}
