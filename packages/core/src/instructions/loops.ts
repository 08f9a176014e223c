import { itemsOf, type Node } from "../code/node.ts";
import { uncountedHeatOf } from "../engine/heat.ts";
import { EndlessLoop, RangeLoop } from "../engine/loops.ts";
import type { Instruction } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack as CODE, execStack as EXEC } from "../stacks/code.ts";
import { BOOLEAN, INTEGER } from "../stacks/scalars.ts";
import { defineInternal } from "./declare.ts";

/** The three counting loops, with their body from `source`. */
function countingLoops(source: StackType<string, Node>): Instruction[] {
  const quoted = source === CODE;
  const theBody = quoted ? "the top code" : "the next item";
  const describe = (operation: string, doc: string, operands: string, body: string) => {
    const name = `${source.name}.${operation}`;
    const loop = quoted ? `CODE.QUOTE ${body} ${name}` : `${name} ${body}`;
    return { name, doc, example: `${operands} ${loop}` };
  };
  return [
    defineInternal({
      ...describe(
        "DO*RANGE",
        `\`from to →\` runs ${theBody} for each integer in that range, ends included, with it on INTEGER.`,
        "1 2 5",
        "INTEGER.*",
      ),
      takes: [INTEGER, INTEGER, source],
      reaches: [INTEGER, EXEC],
      gives: [],
      run(from, to, body, _integers, _exec, state) {
        new RangeLoop(state, body, from, to, quoted).run();
        return true;
      },
    }),
    defineInternal({
      ...describe(
        "DO*COUNT",
        `\`n →\` runs ${theBody} \`n\` times, with 0 to \`n - 1\` on INTEGER. NOOP if \`n ≤ 0\`.`,
        "0 5",
        "INTEGER.+",
      ),
      takes: [INTEGER, source],
      gives: [EXEC],
      run: (count, body, state) =>
        count > 0 ? new RangeLoop(state, body, 0, count - 1, quoted).node : undefined,
    }),
    defineInternal({
      ...describe(
        "DO*TIMES",
        `\`n →\` runs ${theBody} \`n\` times. NOOP if \`n ≤ 0\`.`,
        "1 5",
        "( 2 INTEGER.* )",
      ),
      takes: [INTEGER, source],
      gives: [EXEC],
      run(count, body, state) {
        if (count <= 0) return undefined;
        const uncounted = state.ownList([state.instruction("INTEGER.POP"), ...itemsOf(body)]);
        uncounted.heat = uncountedHeatOf(body);
        return new RangeLoop(state, uncounted, 0, count - 1, quoted).node;
      },
    }),
  ];
}

export const loopInstructions: readonly Instruction[] = [
  ...countingLoops(EXEC),
  ...countingLoops(CODE),
  defineInternal({
    name: "EXEC.Y",
    doc: "The next item `A` becomes `A ( EXEC.Y A )`: it repeats until it drops that list.",
    example: "1 EXEC.Y ( 2 INTEGER.* INTEGER.DUP 100 INTEGER.> EXEC.IF EXEC.POP ( ) )",
    takes: [EXEC],
    gives: [EXEC, EXEC],
    run: (body, state) => [new EndlessLoop(state, body).node, body],
  }),
  defineInternal({
    name: "EXEC.WHILE",
    doc: "Pops a BOOLEAN; the next item `A` becomes `A EXEC.WHILE A` if TRUE, else it is dropped.",
    example: "1 TRUE EXEC.WHILE ( 2 INTEGER.* INTEGER.DUP 100 INTEGER.< )",
    takes: [BOOLEAN, EXEC],
    reaches: [EXEC],
    gives: [],
    run(condition, body, exec, state) {
      if (condition) {
        exec.push(body);
        exec.push(state.instruction("EXEC.WHILE"));
        exec.push(body);
        state.startPass(body);
      }
      return true;
    },
  }),
  defineInternal({
    name: "EXEC.DO*WHILE",
    doc: "The next item `A` becomes `A EXEC.WHILE A`: it runs once before the first test.",
    example: "1 EXEC.DO*WHILE ( 2 INTEGER.* INTEGER.DUP 100 INTEGER.< )",
    takes: [EXEC],
    gives: [EXEC, EXEC, EXEC],
    run: (body, state) => [body, state.instruction("EXEC.WHILE"), body],
  }),
];
