// A rule as one SELECT.
import { sourcesOf } from "../../context/context.ts";
import { tight } from "../../print/template.ts";
import type { Code } from "../common/dialect.ts";
import { snakeCase } from "../common/names.ts";
import {
  type ContextInput,
  contextsOf,
  type Input,
  isText,
  outputAbove,
  type Rule,
  tablesOf,
} from "../common/rule.ts";
import { category } from "../common/screening.ts";
import { type Source, Translator, total } from "../common/translator.ts";
import { Contexts, PLACE } from "./contexts.ts";
import { comment, identifier, type SqlDialect, sqlDialect } from "./dialects.ts";

const TYPES: Readonly<Record<string, string>> = {
  INTEGER: "BIGINT",
  FLOAT: "DOUBLE PRECISION",
  BOOLEAN: "BOOLEAN",
};
const DELIMITED = /\.[ct]sv(?:\.gz|\.zst)?$/i;
const FILE = /\.(?:parquet|csv|tsv|jsonl?|ndjson)(?:\.gz|\.zst)?$/i;

const indented = (text: string): string => text.replace(/^/gm, "  ");
const common = (name: string, ...lines: string[]): string =>
  `${name} AS (\n${indented(lines.join("\n"))}\n)`;
const selecting = (columns: readonly string[]): string =>
  `SELECT\n${indented(columns.join(",\n"))}`;

class Select {
  private readonly translator: Translator;
  private readonly from: string;

  constructor(
    private readonly rule: Rule,
    private readonly dialect: SqlDialect,
    from: string,
  ) {
    const names = [...rule.inputs, ...rule.outputs].map(({ name }) => name);
    const taken = [...names, ...tablesOf(rule), from];
    this.translator = new Translator(rule, sqlDialect(dialect), taken);
    const isFile = dialect === "duckdb" && FILE.test(from);
    this.from = isFile ? this.file(from) : from.split(".").map(identifier).join(".");
  }

  /** DuckDB would take a column of codes for numbers, and guess how one of dates is written. */
  private file(path: string): string {
    const { rule, translator } = this;
    const quoted = (text: string): string => translator.constant(text).text;
    const sources = contextsOf(rule).flatMap(({ context }) => sourcesOf(context));
    const texts = rule.inputs.filter(
      (input) =>
        !input.context &&
        isText(rule, input.stack) &&
        (rule.read.includes(input) || sources.includes(input.name)),
    );
    if (!DELIMITED.test(path) || texts.length === 0) return quoted(path);
    return `read_csv(${quoted(path)}, types = {${texts.map(({ name }) => `${quoted(name)}: 'TEXT'`).join(", ")}})`;
  }

  toString(): string {
    const { rule, from } = this;
    if (contextsOf(rule).length > 0) return this.withContexts();
    return this.statement(
      [],
      [],
      [selecting(["*", ...this.named(this.values(new Map()))]), `FROM ${from}`],
    );
  }

  private statement(
    notes: readonly string[],
    tables: readonly string[],
    select: readonly string[],
    isRecursive = false,
  ): string {
    const all = [...this.translator.forms.usedHelpers, ...tables];
    const head =
      all.length > 0 ? [`WITH ${isRecursive ? "RECURSIVE " : ""}${all.join(",\n")}`] : [];
    return `${[...[this.rule.formula, ...notes].flatMap(comment), ...head, ...select].join("\n")};\n`;
  }

  private named(values: readonly string[]): string[] {
    return this.rule.outputs.map(({ name }, at) => `${values[at]} AS ${identifier(name)}`);
  }

  /** How an input is read, and the test that it has a value beyond not being NULL. */
  private screened(input: Input, column: string): { source: Source; test?: string } {
    const { translator } = this;
    // A column of ISO dates may well have a type of its own.
    const asText = this.dialect === "sqlite" ? column : `${column}::TEXT`;
    const isBlankable = isText(this.rule, input.stack) && !input.context && !input.required;
    const cell: Code = isBlankable
      ? total(tight(`coalesce(${asText}, '')`))
      : total(tight(column), input.binding);
    if (!input.labels)
      return { source: cell, test: input.required ? `trim(${asText}) <> ''` : undefined };
    const { source, subject, keys } = category(cell, input, translator, false);
    return { source, test: `${subject.text} IN (${keys.map(({ text }) => text).join(", ")})` };
  }

  /** The outputs' expressions. `columns` says where the contexts are, by their bindings. */
  private values(columns: ReadonlyMap<string, string>): string[] {
    const { rule, translator } = this;
    const inputs = rule.read.map((input) => {
      const column = columns.get(input.binding) ?? identifier(input.name);
      return { binding: input.binding, column, ...this.screened(input, column) };
    });
    const scope = new Map(inputs.map(({ binding, source }) => [binding, source]));
    return rule.outputs.map(({ expression, stack }) => {
      const code = translator.write(translator.tree(expression), scope);
      const tests = inputs.flatMap(
        ({ binding, column, source, test }) =>
          test ??
          (source.needs.has(binding) && !code.needs.has(binding) ? `${column} IS NOT NULL` : []),
      );
      // A choice between numerals would be a decimal.
      const isCast = stack === "FLOAT" && expression.kind !== "call" && this.dialect !== "sqlite";
      const value = isCast ? `CAST(${code.text} AS ${TYPES.FLOAT})` : code.text;
      if (tests.length === 0) return value;
      const head = `CASE WHEN ${tests.join(" AND ")} THEN`;
      return head.length + value.length > 90
        ? `${head}\n${indented(value)}\nEND`
        : `${head} ${value} END`;
    });
  }

  private withContexts(): string {
    const { rule, translator, from } = this;
    const contexts = new Contexts(translator);
    const groups = new Map<string, string>();
    const groupOf = ({ context }: ContextInput): string | undefined => {
      const by = context.kind === "lookup" ? undefined : context.by;
      if (by !== undefined && !groups.has(by))
        groups.set(by, translator.claim(`${snakeCase(by, "the")}_group`));
      return by === undefined ? undefined : groups.get(by);
    };
    const [carried, another] = contextsOf(rule).filter(
      (input) => outputAbove(rule, input) !== undefined,
    );
    if (another) translator.refuse("two results from the row above");
    const columns = contextsOf(rule).map((input) => {
      const name = translator.claim(
        `${snakeCase(input.context.kind, "")}_${input === carried ? "step" : "value"}`,
      );
      const context = input === carried ? { kind: "rowNumber" as const } : input.context;
      const group = groupOf(input);
      return { input, name, group, ...contexts.column(context, name, group) };
    });

    const [numbered, joined, widened, results] = ["numbered", "joined", "widened", "results"].map(
      (stem) => translator.claim(stem),
    ) as [string, string, string, string];
    const keys = [...groups].map(([heading, name]) => `${contexts.key(heading)} AS ${name}`);
    const befores = columns.flatMap(({ before }) => (before ? before.join(" AS ") : []));
    const tables = [
      ...columns.flatMap(({ table }) => table ?? []),
      common(
        numbered,
        selecting(["*", `row_number() OVER () AS ${PLACE}`, ...keys]),
        `FROM ${from}`,
      ),
      ...(befores.length > 0
        ? [
            common(
              joined,
              selecting(["sheet.*", ...befores]),
              `FROM ${numbered} AS sheet`,
              ...columns.flatMap(({ join }) => join ?? []),
            ),
          ]
        : []),
      common(
        widened,
        selecting(["*", ...columns.map(({ value, name }) => `${value} AS ${name}`)]),
        `FROM ${befores.length > 0 ? joined : numbered}`,
      ),
    ];
    const added = [
      PLACE,
      ...groups.values(),
      ...columns.flatMap(({ before, name }) => (before ? [before[1], name] : name)),
    ];
    // Only DuckDB can leave columns out, so the others get those that the model knows of.
    const own =
      this.dialect === "duckdb"
        ? [`${widened}.* EXCLUDE (${added.join(", ")})`]
        : rule.inputs.flatMap(({ name, context }) => (context ? [] : identifier(name)));
    const where = new Map(
      columns.map(({ input, name }) => [
        input.binding,
        input === carried ? `${results}._above` : name,
      ]),
    );
    const note = `The rows are taken in the order in which the table gives them. For another order, put it in\nthe row_number() OVER () of ${numbered}.`;
    const values = this.values(where);
    const step = columns.find(({ input }) => input === carried);
    const recursion = step && this.recursion(step, values, widened, results);
    const select = [
      selecting([...own, ...this.named(values)]),
      `FROM ${widened}${recursion ? ` LEFT JOIN ${results} ON ${recursion.on}` : ""}`,
      `ORDER BY ${PLACE}`,
    ];
    const all = recursion ? [...tables, recursion.table] : tables;
    return this.statement([note], all, select, recursion !== undefined);
  }

  /** A table of which each row holds the result above the row with its number, and how to join it. */
  private recursion(
    step: { readonly input: ContextInput; readonly name: string; readonly group?: string },
    values: readonly string[],
    widened: string,
    results: string,
  ): { table: string; on: string } {
    const { rule, translator } = this;
    const { context, stack } = step.input;
    const result =
      values[rule.outputs.findIndex(({ name }) => name === outputAbove(rule, step.input))];
    const type = TYPES[stack] ?? "TEXT";
    const start =
      context.kind === "previous" && context.start !== undefined
        ? translator.constant(context.start).text
        : "NULL";
    const on = `${step.name} = ${results}._step${step.group ? ` AND ${step.group} = ${results}._group` : ""}`;
    const group = step.group ?? "0";
    const table = common(
      `${results} (_group, _step, _above)`,
      `SELECT ${group}, ${step.name}, CAST(${start} AS ${type}) FROM ${widened} WHERE ${step.name} = 1`,
      "UNION ALL",
      `SELECT ${group}, ${step.name} + 1, CAST(${result} AS ${type})`,
      `FROM ${results} JOIN ${widened} ON ${on}`,
    );
    return { table, on };
  }
}

export function sqlSelect(rule: Rule, dialect: SqlDialect, from: string): string {
  return String(new Select(rule, dialect, from));
}
