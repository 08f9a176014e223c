// These two load only beside a plugin that has the STRING stack.
import { defineInstruction, type Instruction, stackNamed } from "@pushvm/core";
import { readDate } from "../plain/reading.ts";
import { formatDate } from "../plain/writing.ts";
import { DATE } from "../stack.ts";
import { notationOf } from "./declare.ts";

const STRING = stackNamed<string>("STRING");
/** A date in a table is text, so reading and writing it is hardly a step. */
const USAGE = { cost: 0.1, roles: ["pattern"], onRequest: true } as const;

export const patternInstructions: readonly Instruction[] = [
  defineInstruction({
    name: "DATE.PARSE",
    doc: "`s pattern →` the date that `s` spells by that pattern. NOOP if it spells none, or an impossible one.",
    example: '"5 Mar 2024" "d MMM y" DATE.PARSE',
    takes: [STRING, STRING],
    gives: [DATE],
    optional: true,
    usage: { ...USAGE, yields: "date" },
    notation: notationOf("date", "readDate", 2),
    run(text, pattern, context) {
      context.work(text.length * pattern.length);
      return readDate(text, pattern);
    },
  }),
  defineInstruction({
    name: "DATE.FORMAT",
    doc: "`d pattern →` its text by that pattern. NOOP if the pattern has an unknown letter.",
    example: 'DATE[2024-03-05] "EEEE, d MMMM y" DATE.FORMAT',
    takes: [DATE, STRING],
    gives: [STRING],
    optional: true,
    usage: { ...USAGE, yields: "text" },
    notation: notationOf("format", "formatDate", 2),
    run(date, pattern, context) {
      const text = formatDate(date, pattern);
      return text && [...text].length > context.limit("maxStringLength") ? undefined : text;
    },
  }),
];
