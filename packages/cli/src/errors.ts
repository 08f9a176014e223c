import { getSystemErrorMap } from "node:util";
import { printable } from "./printable.ts";

export const EXIT = {
  done: 0,
  badInput: 1,
  badUsage: 2,
  /** A limit was reached, or no solution was found. */
  unfinished: 3,
} as const;

/** Flags or arguments that make no sense. Any other error counts as bad input. */
export class UsageError extends Error {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Why a system call failed, in words: "no such file or directory". */
export function reasonOf(thrown: unknown): string {
  const { code, errno = 0 } = thrown as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a folder";
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(thrown);
}

/** A queue's URL that was typed in the wrong place is repeated in the error. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/*)[^\n]*@/gi, "$1***@");
}

/** Shows an error, never as a stack trace, and gives the exit code for it. */
export function report(thrown: unknown): number {
  const lines = withoutPasswords(messageOf(thrown)).split("\n");
  process.stderr.write(`error: ${lines.map(printable).join("\n")}\n`);
  return thrown instanceof UsageError ? EXIT.badUsage : EXIT.badInput;
}
