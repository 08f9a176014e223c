// A rule as a Python module with one public function.
import type { Context } from "../../context/context.ts";
import { chainOf } from "../../print/cases.ts";
import { tight } from "../../print/template.ts";
import type { Expression } from "../../tree/expression.ts";
import { snakeCase } from "../common/names.ts";
import {
  type ContextInput,
  contextsOf,
  type Input,
  isText,
  outputAbove,
  type Rule,
  stackOf,
  tablesOf,
} from "../common/rule.ts";
import { type Scope, Translator, total } from "../common/translator.ts";
import { PYTHON } from "./dialect.ts";

const MODULES = "bisect calendar decimal functools itertools math operator re unicodedata".split(
  " ",
);
const MEMBERS = {
  "collections.abc": ["Callable"],
  datetime: ["datetime", "timedelta"],
  decimal: ["Decimal"],
  typing: ["Any"],
};

const RESERVED =
  `and as assert async await break class continue def del elif else except false finally for from
  global if import in is lambda none nonlocal not or pass raise return true try while with yield annotations
  abs all any bool chr dict divmod enumerate filter float int isinstance len list map max min next ord range repr
  reversed round set sorted str sum tuple zip`
    .split(/\s+/)
    .concat(MODULES, Object.values(MEMBERS).flat());

const TYPES: Readonly<Record<string, string>> = { INTEGER: "int", FLOAT: "float", BOOLEAN: "bool" };
const ROW = "dict[str, Any]";

const indented = (lines: readonly string[]): string[] => lines.map((line) => `    ${line}`);
const isNumber = (stack: string | undefined): boolean => stack === "INTEGER" || stack === "FLOAT";

function docstring(text: string): string[] {
  const lines = text
    .replaceAll("\\", "\\\\")
    .replace(/"(?=""|$)/g, '\\"')
    .split("\n");
  return lines.length === 1 ? [`"""${lines[0]}"""`] : ['"""', ...lines, '"""'];
}

class Module {
  private readonly translator: Translator;

  constructor(
    private readonly rule: Rule,
    private readonly name: string,
  ) {
    this.translator = new Translator(rule, PYTHON, [...RESERVED, "row", "rows", "results", "at"]);
  }

  toString(): string {
    const { rule, name } = this;
    const about = docstring(rule.formula);
    const functions =
      contextsOf(rule).length === 0
        ? [this.ofOneRow(name, about)]
        : [this.ofRows(about), this.ofOneRow("_of_row", [])];
    const definitions = [...functions, ...this.translator.forms.usedHelpers].join("\n\n\n");
    return `${imports(definitions)}\n\n\n${definitions}\n`;
  }

  private quoted(value: unknown): string {
    return this.translator.constant(value).text;
  }

  private calling(helper: string, ...args: string[]): string {
    this.translator.forms.use(helper);
    return `${helper}(${args.join(", ")})`;
  }

  private typeOf(stack: string): string {
    const element = this.rule.language.sequences.get(stack)?.element;
    if (isText(this.rule, stack)) return "str";
    return TYPES[stack] ?? (element ? `list[${this.typeOf(element)}]` : "Any");
  }

  private get resultType(): string {
    const [first, second] = this.rule.outputs;
    return `${first && !second ? this.typeOf(first.stack) : ROW} | None`;
  }

  /** How an input is read from the row, and the test that it is missing. */
  private reading(input: Input, variable: string): [value: string, missing?: string] {
    const { name, stack, labels, required, context } = input;
    const cell = `row[${this.quoted(name)}]`;
    const isPlainText = isText(this.rule, stack) && !context;
    const reader = isPlainText ? "_text" : isNumber(stack) && !context && "_number";
    const value = reader ? this.calling(reader, cell) : cell;
    if (labels) return [this.calling("_label", value, this.quoted(labels)), `${variable} is None`];
    if (isPlainText) return [value, required ? `not ${variable}.strip()` : undefined];
    return [value, `${variable} is None`];
  }

  private ofOneRow(name: string, about: readonly string[]): string {
    const { rule, translator } = this;
    const variables = rule.read.map((input) => translator.claim(snakeCase(input.name, "cell")));
    const scope = new Map(
      rule.read.map(({ binding }, at) => [binding, total(tight(variables[at] as string))]),
    );
    const readings = rule.read.map((input, at) => this.reading(input, variables[at] as string));
    const missing = readings.flatMap(([, test]) => test ?? []);
    const trees = rule.outputs.map(({ expression }) => translator.tree(expression));
    const members = (): string[] =>
      rule.outputs.map(
        (output, at) =>
          `${this.quoted(output.name)}: ${this.result(trees[at] as Expression, scope)},`,
      );
    const statements =
      trees.length === 1
        ? this.returning(trees[0] as Expression, scope)
        : ["return {", ...indented(members()), "}"];
    const body = [
      ...about,
      ...readings.map(([value], at) => `${variables[at]} = ${value}`),
      ...(missing.length > 0 ? [`if ${missing.join(" or ")}:`, "    return None"] : []),
      "try:",
      ...indented(statements),
      "except (ArithmeticError, LookupError, ValueError):",
      "    return None",
    ];
    return [`def ${name}(row: ${ROW}) -> ${this.resultType}:`, ...indented(body)].join("\n");
  }

  private result(node: Expression, scope: Scope): string {
    const { text } = this.translator.write(node, scope);
    return node.stack === "FLOAT" && node.kind !== "literal" ? this.calling("_finite", text) : text;
  }

  private returning(node: Expression, scope: Scope): string[] {
    const { translator } = this;
    if (node.kind === "let") {
      const [inner, name] =
        node.name === "" ? [scope, tight("_")] : translator.bind(scope, node.name, "part");
      return [
        `${name.text} = ${translator.write(node.value, scope).text}`,
        ...this.returning(node.body, inner),
      ];
    }
    if (node.kind !== "if") return [`return ${this.result(node, scope)}`];
    const { arms, otherwise } = chainOf(node);
    const branches = arms.flatMap(({ test, result }) => [
      `if ${translator.write(test, scope).text}:`,
      ...indented(this.returning(result, scope)),
    ]);
    return [...branches, ...this.returning(otherwise, scope)];
  }

  /** A column as a list, in which an empty cell is `None`. */
  private column(heading: string, stack = stackOf(this.rule, heading), table = "rows"): string {
    return `[${this.cell(heading, stack)} for row in ${table}]`;
  }

  private cell(heading: string, stack: string | undefined): string {
    const cell = `row[${this.quoted(heading)}]`;
    if (isNumber(stack)) return this.calling("_number", cell);
    return isText(this.rule, stack) ? this.calling("_filled", cell) : cell;
  }

  private contextColumn(
    context: Context,
    stack: string,
    tables: ReadonlyMap<string, string>,
  ): string {
    const optional = (name: string, value: unknown): string[] =>
      value === undefined ? [] : [`${name}=${this.quoted(value)}`];
    if (context.kind !== "lookup") {
      const helper = `_${snakeCase(context.kind === "runningCount" ? "rowNumber" : context.kind, "")}`;
      const groups = context.by === undefined ? [] : [this.column(context.by)];
      const start = optional("start", context.kind === "previous" ? context.start : undefined);
      return this.calling(
        helper,
        "of" in context ? this.column(context.of) : "rows",
        ...groups,
        ...start,
      );
    }
    const table = tables.get(context.table);
    const pair = (
      { column, key }: { column: string; key: string },
      kind = stackOf(this.rule, key),
    ): string => `(${this.column(column, kind, table)}, ${this.column(key)})`;
    const args = [
      this.column(context.column, stack, table),
      `keys=[${context.keys.map((key) => pair(key)).join(", ")}]`,
      ...(context.band ? [`band=${pair(context.band)}`] : []),
      ...optional("default", context.default),
    ];
    return this.calling("_lookup", ["", ...indented(args.map((arg) => `${arg},`)), ""].join("\n"));
  }

  /** The statements before and after a row that carry a result down to the next row of its group. */
  private carrying(input: ContextInput, variable: string): { value: string; after: string } {
    const { context } = input;
    const by = context.kind === "previous" ? context.by : undefined;
    const group =
      by === undefined ? "0" : this.calling("_folded", this.cell(by, stackOf(this.rule, by)));
    const start =
      context.kind === "previous" && context.start !== undefined
        ? `, ${this.quoted(context.start)}`
        : "";
    const member = `results[-1] and results[-1][${this.quoted(outputAbove(this.rule, input))}]`;
    return {
      value: `${variable}.get(${group}${start})`,
      after: `${variable}[${group}] = ${this.rule.outputs.length > 1 ? member : "results[-1]"}`,
    };
  }

  private ofRows(about: readonly string[]): string {
    const { rule, translator } = this;
    const tables = new Map(
      tablesOf(rule).map((table) => [table, translator.claim(snakeCase(table, "table"))]),
    );
    const contexts = contextsOf(rule).map((input) => {
      const variable = translator.claim(`${snakeCase(input.context.kind, "")}_of_rows`);
      if (outputAbove(rule, input) === undefined) {
        const before = `${variable} = ${this.contextColumn(input.context, input.stack, tables)}`;
        return { input, before, value: `${variable}[at]`, after: undefined };
      }
      // A row with no group has no row above.
      const isGrouped = "by" in input.context && input.context.by !== undefined;
      return {
        input,
        before: `${variable}: dict = ${isGrouped ? "{None: None}" : "{}"}`,
        ...this.carrying(input, variable),
      };
    });
    const members = contexts.map(({ input, value }) => `${this.quoted(input.name)}: ${value}`);
    const body = [
      ...about,
      ...contexts.flatMap(({ before }) => before.split("\n")),
      "results = []",
      "for at, row in enumerate(rows):",
      ...indented([
        `results.append(_of_row({**row, ${members.join(", ")}}))`,
        ...contexts.flatMap(({ after }) => after ?? []),
      ]),
      "return results",
    ];
    const parameters = ["rows", ...tables.values()].map((each) => `${each}: list[${ROW}]`);
    return [
      `def ${this.name}(${parameters.join(", ")}) -> list[${this.resultType}]:`,
      ...indented(body),
    ].join("\n");
  }
}

function imports(code: string): string {
  const bare = code.replace(/"""[\s\S]*?(?<!\\)"""|"(?:\\.|[^"\\\n])*"/g, "");
  const modules = MODULES.filter((name) => new RegExp(`(?<![\\w.])${name}\\.`).test(bare));
  const members = Object.entries(MEMBERS).flatMap(([module, names]) => {
    const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(bare));
    return used.length > 0 ? `from ${module} import ${used.join(", ")}` : [];
  });
  return [
    "from __future__ import annotations",
    "",
    ...modules.map((name) => `import ${name}`),
    ...members,
  ].join("\n");
}

export function pythonModule(rule: Rule, name?: string): string {
  const isReserved = (word: string): boolean =>
    RESERVED.some((each) => each.toLowerCase() === word.toLowerCase());
  if (name !== undefined && (!/^\p{XID_Start}\p{XID_Continue}*$/u.test(name) || isReserved(name))) {
    const must =
      "it must be a Python identifier that starts with a letter, and no keyword or built-in";
    throw new RangeError(`A function cannot be named ${JSON.stringify(name)}: ${must}`);
  }
  const stem = rule.outputs.length === 1 ? snakeCase(rule.outputs[0]?.name ?? "", "rule") : "rule";
  return String(new Module(rule, name ?? (isReserved(stem) ? `${stem}_` : stem)));
}
