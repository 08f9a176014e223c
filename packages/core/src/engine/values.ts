// Converts between callers' plain values and the machine's items.
import { Node } from "../code/node.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack, execStack, NAME } from "../stacks/code.ts";
import { parse } from "../syntax/parser.ts";
import { PushSyntaxError } from "../syntax/syntax-error.ts";

export function codeFrom(program: unknown, dialect: Dialect): Node {
  if (program instanceof Node && program.dialect === dialect) return program;
  // Code from a machine with other plugins has other opcodes, so it goes by way of its text.
  if (typeof program === "string" || isCode(program)) return parse(String(program), dialect);
  throw refusal(codeStack, program);
}

export function checkedText(method: string, source: unknown): string {
  if (typeof source === "string") return source;
  throw new TypeError(`${method} takes text, got ${typeof source}`);
}

function isCode(value: unknown): boolean {
  return typeof value === "object" && value !== null && "points" in value;
}

export function nameFrom(word: unknown, dialect: Dialect): string {
  try {
    const { value, op } = parse(typeof word === "string" ? word : "", dialect);
    const name = dialect.literal(NAME, String(word).toUpperCase());
    if (op === name.op && value === name.value) return value as string;
  } catch (thrown) {
    if (!(thrown instanceof PushSyntaxError)) throw thrown;
  }
  throw refusal(NAME, word);
}

export function itemFrom(type: StackType, value: unknown, dialect: Dialect): unknown {
  if (type === codeStack || type === execStack) return codeFrom(value, dialect);
  if (type === NAME) return nameFrom(value, dialect);
  const item = type.fromValue(value);
  if (item === undefined) throw refusal(type, value);
  return item;
}

function refusal({ name, expects }: StackType, value: unknown): TypeError {
  return new TypeError(
    `${name} takes ${expects ?? "another kind of value"}, got ${describe(value)}`,
  );
}

function describe(value: unknown): string {
  if (Array.isArray(value)) {
    const shown = value.slice(0, 8).map((item) => (Array.isArray(item) ? "[…]" : describe(item)));
    return `[${shown.join(", ")}${value.length > 8 ? ", …" : ""}]`;
  }
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
