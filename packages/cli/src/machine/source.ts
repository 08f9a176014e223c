import { createMachine, PushSyntaxError, type SyntaxProblem } from "@pushvm/core";
import { readText, type TextFile } from "../files/read.ts";
import { BUNDLED } from "../plugins/bundled.ts";
import { counted, printable } from "../printable.ts";
import type { AnyMachine } from "./machine.ts";

/** Program text, and what messages call it. */
export type Source = Pick<TextFile, "name" | "text">;

const MAX_PROBLEMS = 5;
/** How much of a long line is shown on each side of a problem. */
const CONTEXT = 60;
const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

export function readSource(path: string): Promise<TextFile> {
  // The parser's limit is 16 MiB of UTF-8, which UTF-16 can double.
  return readText(path, 33 * 2 ** 20);
}

/** Parses or formats a source, and shows any syntax error in its place. */
export function compile<Method extends "parse" | "format">(
  machine: AnyMachine,
  method: Method,
  source: Source,
): ReturnType<AnyMachine[Method]> {
  try {
    return machine[method](source.text) as ReturnType<AnyMachine[Method]>;
  } catch (cause) {
    if (cause instanceof RangeError) throw new Error(`${source.name}: ${cause.message}`, { cause });
    if (!(cause instanceof PushSyntaxError)) throw cause;
    throw new Error(describeProblems(cause.problems, source, machine), { cause });
  }
}

function describeProblems(
  problems: readonly SyntaxProblem[],
  { name, text }: Source,
  machine: AnyMachine,
): string {
  const reports: string[] = [];
  for (const problem of problems.slice(0, MAX_PROBLEMS)) {
    const { line, column, message, hint } = problem;
    const missing = missingPackage(problem, text, machine);
    const advice = missing ? `Add --plugin ${missing}, or leave out --bare.` : hint;
    reports.push(`${name}:${line}:${column}: ${message}\n${excerpt(problem, text)}\n  ${advice}`);
    // The rest of a literal that no plugin reads would only be reported again.
    if (missing) return reports.join("\n\nerror: ");
  }
  const rest = problems.length - reports.length;
  const more = rest > 0 ? `\n\nAnd at least ${counted(rest, "more problem")}.` : "";
  return reports.join("\n\nerror: ") + more;
}

function excerpt({ line, start, end }: SyntaxProblem, text: string): string {
  const show = (part: string): string => printable(part.replaceAll("\t", " "));
  const head = text.slice(Math.max(start - CONTEXT, 0), start).replace(/^.*[\r\n]/s, "");
  const tail = text.slice(start, start + CONTEXT).replace(/[\r\n].*$/s, "");
  const before = (head.length === CONTEXT ? "…" : "") + show(head);
  const after = show(tail) + (tail.length === CONTEXT ? "…" : "");
  const carets = "^".repeat(Math.max(columnsOf(show(tail.slice(0, end - start))), 1));
  const gutter = " ".repeat(String(line).length);
  return `  ${line} | ${before}${after}\n  ${gutter} | ${" ".repeat(columnsOf(before))}${carets}`;
}

/** Near enough to what a terminal does to put a caret under the right word. */
function columnsOf(text: string): number {
  return [...text.replace(WIDE, "  ").replace(/[\p{Mn}\p{Cf}]/gu, "")].length;
}

/** The bundled package that is not loaded, and would read the faulty word. */
function missingPackage(
  { start, missingStack }: SyntaxProblem,
  text: string,
  machine: AnyMachine,
): string | undefined {
  const loaded = new Set(machine.stacks.map(({ name }) => name));
  for (const [packageName, plugin] of BUNDLED) {
    const probe = createMachine({ plugins: [plugin], generateDispatch: false });
    const added = probe.stacks.map(({ name }) => name).filter((name) => !loaded.has(name));
    const [token] = probe.tokens(text.slice(start));
    if (added.length > 0 && token?.kind === "instruction") return packageName;
    if (added.includes(missingStack ?? token?.stack ?? "")) return packageName;
  }
  return undefined;
}
