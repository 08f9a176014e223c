import { defineInstruction, type Instruction } from "../plugin/instruction.ts";
import { codeStack as CODE, execStack as EXEC } from "../stacks/code.ts";
import { BOOLEAN } from "../stacks/scalars.ts";
import { defineInternal, rearrangement } from "./declare.ts";

function noop(name: string): Instruction {
  return rearrangement(EXEC, "→", { name, doc: "Does nothing.", example: `7 ${name}` });
}

export const controlInstructions: readonly Instruction[] = [
  noop("NOOP"),
  noop("CODE.NOOP"),
  defineInternal({
    name: "NAME.QUOTE",
    doc: "Sends the next name that runs to NAME, even if it is bound.",
    example: "7 X INTEGER.DEFINE NAME.QUOTE X",
    takes: [],
    gives: [],
    run(state) {
      state.quoting = true;
      return true;
    },
  }),
  defineInstruction({
    name: "EXEC.IF",
    doc: "Pops a BOOLEAN; of the next two items, keeps the first if TRUE, else the second.",
    example: "FALSE EXEC.IF 1 2",
    takes: [BOOLEAN, EXEC, EXEC],
    gives: [EXEC],
    run: (condition, second, first) => (condition ? first : second),
  }),
  defineInstruction({
    name: "EXEC.WHEN",
    doc: "Pops a BOOLEAN, and drops the next item unless it is TRUE.",
    example: "FALSE EXEC.WHEN 1 2",
    takes: [BOOLEAN],
    reaches: [EXEC],
    gives: [],
    opens: 1,
    run(condition, exec) {
      if (exec.size === 0) return false;
      if (!condition) exec.drop(1);
      return true;
    },
  }),
  rearrangement(EXEC, "b a → a", {
    name: "EXEC.K",
    doc: "Drops the second of the next two items.",
    example: "EXEC.K 1 2",
  }),
  defineInternal({
    name: "EXEC.S",
    doc: "The next items `A B C` become `A C ( B C )`. NOOP past `maxCodePoints`.",
    example: "EXEC.S 1 2 3",
    takes: [EXEC, EXEC, EXEC],
    gives: [EXEC, EXEC, EXEC],
    run: (c, b, a, state) =>
      1 + b.points + c.points > state.limits.maxCodePoints
        ? undefined
        : [state.ownList([b, c]), c, a],
  }),
  defineInstruction({
    name: "CODE.QUOTE",
    doc: "Moves the next item to CODE without running it.",
    example: "CODE.QUOTE ( 1 2 INTEGER.+ )",
    takes: [EXEC],
    gives: [CODE],
    run: (code) => code,
  }),
  defineInternal({
    name: "CODE.DO",
    doc: "Runs the top code, and then `CODE.POP`.",
    example: "CODE.QUOTE ( 1 2 INTEGER.+ ) CODE.DO",
    takes: [CODE],
    keeps: 1,
    gives: [EXEC, EXEC],
    run: (code, state) => [state.instruction("CODE.POP"), code],
  }),
  defineInstruction({
    name: "CODE.DO*",
    doc: "Pops the top code, and then runs it.",
    example: "CODE.QUOTE ( 1 2 INTEGER.+ ) CODE.DO*",
    takes: [CODE],
    gives: [EXEC],
    run: (code) => code,
  }),
  defineInstruction({
    name: "CODE.IF",
    doc: "`a b →` pops a BOOLEAN, and runs `a` if TRUE, else `b`.",
    example: "CODE.QUOTE 1 CODE.QUOTE 2 TRUE CODE.IF",
    takes: [BOOLEAN, CODE, CODE],
    gives: [EXEC],
    run: (condition, a, b) => (condition ? a : b),
  }),
];
