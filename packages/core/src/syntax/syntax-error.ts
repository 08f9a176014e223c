import { map, type NonEmptyArray, sort } from "@pushvm/nonempty";

export interface SyntaxProblem {
  readonly message: string;
  /** What to do about it. */
  readonly hint: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;
  /** The faulty part of the source, as string indices. */
  readonly start: number;
  readonly end: number;
  /** The stack that the word names, when no loaded plugin provides it. */
  readonly missingStack?: string;
}

/** A problem before its line and column are worked out. */
export type Fault = Omit<SyntaxProblem, "line" | "column">;

/** Source text that is no program. */
export class PushSyntaxError extends SyntaxError {
  override readonly name = "PushSyntaxError";
  /** The problems in source order, 20 at most. */
  readonly problems: NonEmptyArray<SyntaxProblem>;
  /** Where the first problem is. */
  readonly line: number;
  readonly column: number;

  constructor(problems: NonEmptyArray<SyntaxProblem>) {
    const [{ message, hint, line, column }] = problems;
    super(`${message} at line ${line}, column ${column}. ${hint}`);
    this.problems = problems;
    this.line = line;
    this.column = column;
  }
}

export function syntaxError(source: string, faults: NonEmptyArray<Fault>): PushSyntaxError {
  let index = source.startsWith("\uFEFF") ? 1 : 0;
  let line = 1;
  let column = 1;
  const locate = (fault: Fault): SyntaxProblem => {
    for (; index < fault.start; index++) {
      const char = source[index];
      if (char === "\n" || (char === "\r" && source[index + 1] !== "\n"))
        [line, column] = [line + 1, 1];
      else if ((source.codePointAt(index) as number) <= 0xffff) column++;
    }
    return { ...fault, line, column };
  };
  return new PushSyntaxError(
    map(
      sort(faults, (a, b) => a.start - b.start),
      locate,
    ),
  );
}
