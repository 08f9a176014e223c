// A model with context inputs as a function of all the rows, around its function of one row.
import { type Context, type Match, sourcesOf } from "../context/context.ts";
import type { Language } from "../language/language.ts";
import { stackNotation } from "../language/lookup.ts";
import { helperName, withoutTypes } from "../language/snippets.ts";
import { keyText, quoted, valueText } from "../print/values.ts";
import { indented } from "./block.ts";
import { CONTEXT_HELPERS, LOOSE_KEY, PAIR, WORK } from "./contexts.ts";
import { Identifiers, identifierFor } from "./identifiers.ts";
import { braces, key, resultType } from "./signature.ts";
import { type Frame, functionName } from "./standalone.ts";

export const OF_ROW = "ofRow";

const cellOf = (row: string, heading: string): string =>
  /^[A-Za-z]\w*$/.test(heading) ? `${row}.${heading}` : `${row}[${quoted(heading)}]`;
const columnOf = (rows: string, heading: string): string =>
  `${rows}.map((row) => ${cellOf("row", heading)})`;

function contextColumn(context: Context, tables: ReadonlyMap<string, string>): string {
  const helper = helperName(CONTEXT_HELPERS[context.kind].at(-1) ?? "");
  if (context.kind === "lookup") {
    const table = tables.get(context.table) as string;
    const pair = (match: Match): string =>
      `[${columnOf(table, match.column)}, ${columnOf("rows", match.key)}]`;
    const args = [
      columnOf(table, context.column),
      `[${context.keys.map(pair).join(", ")}]`,
      context.band ? pair(context.band) : "null",
      valueText(context.default ?? null).text,
    ];
    return [`${helper}(`, ...indented(args.map((arg) => `${arg},`)), ")"].join("\n");
  }
  const work =
    context.kind === "previous"
      ? `(cells) => [${valueText(context.start ?? null).text}, ...cells]`
      : helper;
  const groups = context.by === undefined ? "null" : columnOf("rows", context.by);
  return `byGroup(${"of" in context ? columnOf("rows", context.of) : "rows"}, ${groups}, ${work})`;
}

/** The type of each lookup table's rows, by its name. */
function tableTypes(
  { inputs }: Frame,
  typeOf: (stack: string) => string,
): Map<string, Map<string, string>> {
  const tables = new Map<string, Map<string, string>>();
  for (const { context, stack } of inputs) {
    if (context?.kind !== "lookup") continue;
    const columns = tables.get(context.table) ?? new Map<string, string>();
    for (const match of [...context.keys, ...(context.band ? [context.band] : [])]) {
      columns.set(match.column, typeOf(inputs.find(({ name }) => name === match.key)?.stack ?? ""));
    }
    tables.set(context.table, columns.set(context.column, typeOf(stack)));
  }
  return tables;
}

/** `module` has the function of one row as its default export, named `OF_ROW`, which reads the inputs with the bindings `read`. */
export function overRows(
  module: string,
  read: ReadonlySet<string>,
  frame: Frame,
  language: Language,
): string {
  const { inputs, outputs, isTyped } = frame;
  const typeOf = (stack: string): string => stackNotation(language, stack)?.type ?? "unknown";
  const typed = (type: string): string => (isTyped ? `: ${type}` : "");
  const isRead = ({ binding }: { binding: string }): boolean => read.has(binding);
  const helpers = new Set(
    inputs.flatMap(({ context }) =>
      context ? [...LOOSE_KEY, ...CONTEXT_HELPERS[context.kind]] : [],
    ),
  );
  const names = new Identifiers();
  for (const word of [
    OF_ROW,
    "rows",
    "row",
    "at",
    "results",
    "result",
    "cells",
    ...[module, ...helpers].flatMap((code) =>
      [...code.matchAll(/^(?:function|const) (\w+)/gm)].map(([, name = ""]) => name),
    ),
  ])
    names.reserve(word);
  const name = names.claim([functionName(frame), "rule"]);
  const types = tableTypes(frame, typeOf);
  const tables = new Map(
    [...types.keys()].map((table) => [table, names.claim([identifierFor(table, "table")])]),
  );

  const [before, after]: [string[], string[]] = [[], []];
  const cells = inputs.filter(isRead).map(({ name: heading, stack, context, required, labels }) => {
    const variable = names.claim([identifierFor(context?.kind ?? heading, "cell"), "cell"]);
    const isBlankable =
      !context &&
      !required &&
      !labels &&
      language.machine.stacks.some((type) => type.name === stack && type.column?.verbatim);
    if (!context)
      return {
        heading,
        variable,
        value: `${cellOf("row", heading)} ?? ${isBlankable ? '""' : "null"}`,
      };
    const column = names.claim([`${variable}Column`]);
    if (context.kind !== "previous" || !outputs.some((output) => output.name === context.of)) {
      before.push(...`const ${column} = ${contextColumn(context, tables)};`.split("\n"));
      return { heading, variable, value: `${column}[at] ?? null` };
    }
    // The result of each group's last row so far.
    const group = context.by === undefined ? '""' : `looseKey(${cellOf("row", context.by)})`;
    before.push(
      `const ${column} = new Map${isTyped ? `<string | null, ${typeOf(stack)} | null>` : ""}([[null, null]]);`,
    );
    after.push(
      `${column}.set(${group}, ${outputs.length > 1 ? `result && ${cellOf("result", context.of)}` : "result"});`,
    );
    return {
      heading,
      variable,
      value: `${column}.has(${group}) ? (${column}.get(${group}) ?? null) : ${valueText(context.start ?? null).text}`,
    };
  });
  const call = `${OF_ROW}(${braces(
    cells.map(({ heading, variable }) =>
      heading === variable ? variable : `${keyText(heading)}: ${variable}`,
    ),
    ",",
    false,
  )})`;
  const missing = cells.map(({ variable }) => `${variable} === null`).join(" || ");
  const each = [
    ...cells.map(({ variable, value }) => `const ${variable} = ${value};`),
    `const result = ${missing ? `${missing} ? null : ` : ""}${call};`,
    ...after,
    "return result;",
  ];
  const sources = inputs.flatMap(({ context }) => (context ? sourcesOf(context) : []));
  const rowsOf = (columns: Iterable<readonly [string, string]>): string =>
    typed(
      `readonly ${braces(
        [...columns].map(([heading, type]) => `${key(heading)}: ${type} | null`),
        ";",
        false,
      )}[]`,
    );
  const own = inputs.filter(
    (input) => !input.context && (isRead(input) || sources.includes(input.name)),
  );
  const parameters = [
    `rows${rowsOf(own.map(({ name: heading, stack }) => [heading, typeOf(stack)]))},`,
    ...[...tables].map(([table, parameter]) => `${parameter}${rowsOf(types.get(table) ?? [])},`),
  ];
  const main = [
    `export default function ${name}(`,
    ...indented(parameters),
    `)${typed(`(${resultType(outputs, typeOf)})[]`)} {`,
    ...indented([...before, "return rows.map((row, at) => {", ...indented(each), "});"]),
    "}",
  ].join("\n");
  const declarations = [...helpers].map((source) => (isTyped ? source : withoutTypes(source)));
  const aliases = isTyped
    ? [WORK, PAIR].filter((alias) => declarations.join().includes(`: ${alias.slice(5, 9)}`))
    : [];
  return `${[module.replace(/^export default /m, () => `${main}\n\n`).trimEnd(), ...aliases, ...declarations].join("\n\n")}\n`;
}
