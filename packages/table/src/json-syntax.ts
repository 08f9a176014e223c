import { TableError } from "./findings.ts";

/** A JSON value that keeps what `JSON.parse` drops: a number's spelling, and repeated keys. */
export type Json =
  | { readonly kind: "scalar"; readonly line: number; readonly source: string }
  | { readonly kind: "array"; readonly line: number; readonly items: Json[] }
  | { readonly kind: "object"; readonly line: number; readonly entries: [string, Json][] };

const MAX_DEPTH = 100;
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|[\w.+-]+|\S|\n/g;

/**
 * Reads any number of JSON values, so that JSON Lines is no special case. It passes over trailing
 * commas and `//` comments.
 */
export function parseJsonValues(text: string): Json[] {
  const tokens = text.matchAll(TOKEN);
  let [token, line, lastLine] = ["", 1, 1];

  function advance(): void {
    lastLine = line;
    for (token = next(); token === "\n" || token.startsWith("//"); token = next()) {
      if (token === "\n") line++;
    }
  }
  function next(): string {
    return tokens.next().value?.[0] ?? "";
  }
  function fail(expected: string, at = line): never {
    const found = token === "" ? "the end" : token.slice(0, 40);
    throw new TableError(`line ${at} is not valid JSON: expected ${expected}, found ${found}`);
  }
  function skip(mark: string): boolean {
    if (token !== mark) return false;
    advance();
    return true;
  }
  function listUntil<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!skip(close)) {
      items.push(item());
      if (token !== close && !skip(",")) fail(`"," or "${close}"`, lastLine);
    }
    return items;
  }
  function scalar(expected: string): unknown {
    try {
      const parsed: unknown = JSON.parse(token);
      advance();
      return parsed;
    } catch {
      return fail(expected, token === "" ? lastLine : line);
    }
  }
  function entry(depth: number): [string, Json] {
    const expected = "a key in double quotes";
    const key = token.startsWith('"') ? (scalar(expected) as string) : fail(expected);
    return skip(":") ? [key, value(depth)] : fail('":"');
  }
  function value(depth: number): Json {
    const [source, start] = [token, line];
    if (depth > MAX_DEPTH) throw new TableError(`line ${line} is nested too deeply`);
    if (skip("[")) {
      return { kind: "array", line: start, items: listUntil("]", () => value(depth + 1)) };
    }
    if (skip("{")) {
      return { kind: "object", line: start, entries: listUntil("}", () => entry(depth + 1)) };
    }
    scalar("a value");
    return { kind: "scalar", line: start, source };
  }

  const values: Json[] = [];
  for (advance(); token !== ""; skip(",")) values.push(value(0));
  return values;
}

/** The value on one line, with its numbers as they were written. */
export function sourceOf(json: Json): string {
  if (json.kind === "scalar") return json.source;
  if (json.kind === "array") return `[${json.items.map(sourceOf).join(",")}]`;
  return `{${json.entries.map(([key, value]) => `${JSON.stringify(key)}:${sourceOf(value)}`)}}`;
}
