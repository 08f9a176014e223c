import { printParseErrorCode, visit } from "jsonc-parser";
import { TableError } from "../base/findings.ts";

interface Placed<Kind extends string> {
  readonly kind: Kind;
  readonly line: number;
  readonly start: number;
  end: number;
}

export interface JsonObject extends Placed<"object"> {
  readonly entries: [string, Json][];
}

interface JsonArray extends Placed<"array"> {
  readonly items: Json[];
}

interface JsonScalar extends Placed<"scalar"> {
  readonly value: unknown;
  readonly source: string;
}

/** A JSON value that keeps what `JSON.parse` drops: places, numbers' spelling, and repeated keys. */
export type Json = JsonScalar | JsonArray | JsonObject;

const MAX_DEPTH = 100;
const ODD_SPACE = /[^\S \t\n]/;
const STRING_OR_ODD_SPACE = /"(?:[^"\\\n]|\\.)*"|[^\S \t\n]/g;
const EXPECTED: Readonly<Record<string, string>> = {
  PropertyNameExpected: "a key in double quotes",
  ColonExpected: '":"',
  CommaExpected: '"," or a closing bracket',
  CloseBraceExpected: '"," or "}"',
  CloseBracketExpected: '"," or "]"',
};

/**
 * Reads any number of JSON values, as the items of one array that needs no commas, so that JSON
 * Lines is no special case. It passes over trailing commas and comments.
 */
export function parseJsonValues(
  text: string,
  linesBefore: number,
): { values: Json[]; lines: number } {
  const spaced = ODD_SPACE.test(text)
    ? text.replace(STRING_OR_ODD_SPACE, (found) => (found.length > 1 ? found : " "))
    : text;
  const values: Json[] = [];
  const open: (JsonArray | JsonObject)[] = [];
  let [key, line, lines] = ["", 0, 0];

  function add<Node extends Json>(node: Node): Node {
    const parent = open[open.length - 1];
    if (parent?.kind === "object") parent.entries.push([key, node]);
    else parent?.items.push(node);
    return node;
  }
  function begin(node: JsonArray | JsonObject): void {
    if (open.length > MAX_DEPTH) throw new TableError(`line ${node.line} is nested too deeply`);
    open.push(add(node));
  }
  function close(offset: number, _: number, row: number): void {
    (open.pop() as Json).end = offset;
    if (offset <= text.length) numberOf(row);
    else lines = row - 1;
  }
  function numberOf(row: number): number {
    line = linesBefore + row + 1;
    return line;
  }
  function fail(code: string, offset: number, length: number, row: number): never {
    const isEnd = offset > text.length;
    const found = isEnd ? "the end" : text.slice(offset - 1, offset - 1 + Math.min(length, 40));
    // What is missing belongs to the line of the last thing read.
    const at = isEnd || open.length === 0 || code === "CommaExpected" ? line : numberOf(row);
    const isKey = open.at(-1)?.kind === "object" && !/:\s*$/.test(text.slice(0, offset - 1));
    const expected = EXPECTED[code] ?? (isKey ? EXPECTED.PropertyNameExpected : "a value");
    const fault =
      open.length === 0 ? "its brackets do not pair up" : `expected ${expected}, found ${found}`;
    throw new TableError(`line ${at} is not valid JSON: ${fault}`);
  }

  // The opening bracket puts each offset one ahead of its place in the text.
  visit(
    `[${spaced}\n]`,
    {
      onArrayBegin(offset, _, row) {
        const items = offset === 0 ? values : [];
        begin({ kind: "array", line: numberOf(row), start: offset - 1, end: 0, items });
      },
      onObjectBegin(offset, _, row) {
        begin({ kind: "object", line: numberOf(row), start: offset - 1, end: 0, entries: [] });
      },
      onObjectProperty(name) {
        key = name;
      },
      onLiteralValue(value, offset, length, row) {
        const [start, end] = [offset - 1, offset - 1 + length];
        add({
          kind: "scalar",
          line: numberOf(row),
          start,
          end,
          value,
          source: text.slice(start, end),
        });
      },
      onArrayEnd: close,
      onObjectEnd: close,
      onError(error, offset, length, row) {
        const code = printParseErrorCode(error);
        if (code !== "CommaExpected" || open.length > 1) fail(code, offset, length, row);
      },
    },
    { allowTrailingComma: true },
  );
  return { values, lines };
}

export function plainOf(json: Json): unknown {
  return json.kind === "scalar" ? json.value : JSON.parse(sourceOf(json));
}

/** The value on one line, with its numbers as they were written. */
export function sourceOf(json: Json): string {
  if (json.kind === "scalar") return json.source;
  if (json.kind === "array") return `[${json.items.map(sourceOf).join(",")}]`;
  return `{${json.entries.map(([key, value]) => `${JSON.stringify(key)}:${sourceOf(value)}`)}}`;
}
