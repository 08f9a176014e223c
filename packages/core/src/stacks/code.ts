// What text means on these stacks depends on the loaded plugins, so `engine/values.ts` reads it.
import type { Node } from "../code/node.ts";
import { LOOP } from "../code/opcodes.ts";
import { printCode } from "../code/print.ts";
import { codeEquals } from "../code/search.ts";
import type { Code } from "../plugin/context.ts";
import { defineStack, type StackType } from "../plugin/stack-type.ts";

/** Names, in upper case. */
export const NAME: StackType<"NAME", string, string> = defineStack({
  name: "NAME",
  id: 11,
  expects: "a word that is no instruction or literal",
  samples: ["A", "B", "C"],
  print: (item: string) => item,
  equals: (a, b) => a === b,
  toValue: (item) => item,
  fromValue: () => undefined,
});

const code = {
  expects: "code or its source text",
  print: (item: Node, maxLength: number): string => printCode(item, maxLength),
  // A guest may compare code that machines with different opcodes made.
  equals: (a: Node, b: Node): boolean =>
    a.dialect === b.dialect ? codeEquals(a, b) : String(a) === String(b),
  toValue: (item: Node): string => printCode(item),
  fromValue: (): undefined => undefined,
};

export const codeStack: StackType<"CODE", Node, string> = {
  ...code,
  name: "CODE",
  id: 3,
  samples: ["CODE.QUOTE A", "CODE.QUOTE ( B )", "CODE.QUOTE C"],
};

export const execStack: StackType<"EXEC", Node, string> = {
  ...code,
  name: "EXEC",
  id: 4,
  samples: ["A", "B", "C"],
  share(item) {
    if (item.op === LOOP) writeOut(item);
  },
};

/** Kept out of `share`, which is then short enough for V8 to inline in every `EXEC.DUP`. */
function writeOut(loop: Node): void {
  (loop.value as { writeOut(): void }).writeOut();
}

/** Code as data. */
export const CODE: StackType<"CODE", Code, string> = codeStack;

/** The code that is still to run. In `takes` and `gives`, the last EXEC item runs first. */
export const EXEC: StackType<"EXEC", Code, string> = execStack;
