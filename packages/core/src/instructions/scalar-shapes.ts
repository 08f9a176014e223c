import { defineInstruction, type Instruction } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";

type Type<Item> = StackType<string, Item>;

/** Declares `PREFIX.NAME`, with an example made of `operands` and the instruction. */
type Declare<Run> = (operation: string, doc: string, operands: string, run: Run) => Instruction;

function describe(prefix: string, operation: string, doc: string, operands: string) {
  const name = `${prefix}.${operation}`;
  return { name, doc, example: `${operands} ${name}` };
}

/** Instructions from one item to another, named after the result's stack. */
export function unary<From, To>(
  from: Type<From>,
  to: Type<To>,
): Declare<(a: From) => To | undefined> {
  return (operation, doc, operands, run) =>
    defineInstruction({
      ...describe(to.name, operation, `\`a →\` ${doc}`, operands),
      takes: [from],
      gives: [to],
      run,
    });
}

/** Instructions from two items to one, named after the arguments' stack. */
export function binary<From, To>(
  from: Type<From>,
  to: Type<To>,
): Declare<(a: From, b: From) => To | undefined> {
  return (operation, doc, operands, run) =>
    defineInstruction({
      ...describe(from.name, operation, `\`a b →\` ${doc}`, operands),
      takes: [from, from],
      gives: [to],
      run,
    });
}
