import { BOOLEAN, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { dateOf } from "../plain/instants.ts";
import { earlier, later } from "../plain/periods.ts";
import { DATE } from "../stack.ts";
import { notationOf } from "./declare.ts";

const OPERANDS = "DATE[2024-01-31] DATE[2024-03-05]";

function comparison(
  sign: string,
  doc: string,
  run: (a: string, b: string) => boolean,
): Instruction {
  return defineInstruction({
    name: `DATE.${sign}`,
    doc: `\`a b →\` whether \`a\` is ${doc} than \`b\`.`,
    example: `${OPERANDS} DATE.${sign}`,
    takes: [DATE, DATE],
    gives: [BOOLEAN],
    usage: { onRequest: true },
    notation: { formula: `$0 ${sign} $1`, code: `$0 ${sign} $1` },
    run,
  });
}

function extreme(name: string, helper: "earlier" | "later", run: typeof later): Instruction {
  return defineInstruction({
    name,
    doc: `\`a b →\` the ${helper}.`,
    example: `${OPERANDS} ${name}`,
    takes: [DATE, DATE],
    gives: [DATE],
    usage: { onRequest: true },
    notation: notationOf(helper, helper, 2),
    run,
  });
}

export const otherInstructions: readonly Instruction[] = [
  comparison("<", "earlier", (a, b) => a < b),
  comparison(">", "later", (a, b) => a > b),
  extreme("DATE.MIN", "earlier", earlier),
  extreme("DATE.MAX", "later", later),
  defineInstruction({
    name: "DATE.FROMPARTS",
    doc: "`y m d →` that day. NOOP if the calendar has none.",
    example: "2024 2 29 DATE.FROMPARTS",
    takes: [INTEGER, INTEGER, INTEGER],
    gives: [DATE],
    usage: { onRequest: true },
    notation: notationOf("dateOf", "dateOf", 3),
    run: dateOf,
  }),
];
