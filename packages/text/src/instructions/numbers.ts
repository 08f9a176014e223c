import { defineInstruction, FLOAT, INTEGER, type Instruction } from "@pushvm/core";
import { HELPERS } from "../numbers/helpers.ts";
import { numberAt } from "../numbers/plain/reading.ts";
import { formatNumber } from "../numbers/plain/writing.ts";
import { STRING } from "../stacks.ts";
import { describe, made, scan } from "./shared.ts";

/** What is held of each numeral in a text while one is picked, for each character that may start one. */
const MATCH_BYTES = 128;

/** Numbers in text, by a pattern such as `#,##0.00`. */
export const numberInstructions: readonly Instruction[] = [
  defineInstruction({
    ...describe(
      "FLOAT.PARSE",
      "`s n pattern →` the number at place `n` among those in `s`, written with that pattern's marks. 0 is the first, and -1 the last. NOOP if there is none.",
      '"3 boxes at 1.250,50 each" 1 "#.##0,#"',
    ),
    takes: [STRING, INTEGER, STRING],
    gives: [FLOAT],
    usage: { cost: 0.4, roles: ["index", "pattern"], yields: "measurement", onRequest: true },
    notation: {
      formula: "numberAt($0, $1, $2)",
      code: "numberAt($0, $1, $2)",
      helpers: HELPERS.numberAt,
      partial: true,
    },
    run(text, index, pattern, context) {
      context.allocate(MATCH_BYTES * text.length);
      return numberAt(text.value, index, scan(pattern, context));
    },
  }),
  defineInstruction({
    ...describe(
      "FLOAT.FORMAT",
      "`x pattern →` its numeral by that pattern, a half rounded away from zero. NOOP if it is no pattern for a number.",
      '-1234.5 "$#,##0.00"',
    ),
    takes: [FLOAT, STRING],
    gives: [STRING],
    usage: { cost: 0.2, roles: ["pattern"], yields: "text", onRequest: true },
    notation: {
      formula: "formatNumber($0, $1)",
      code: "formatNumber($0, $1)",
      helpers: HELPERS.formatNumber,
      partial: true,
    },
    run(x, pattern, context) {
      const numeral = formatNumber(x, scan(pattern, context));
      return numeral === undefined ? undefined : made(numeral, context);
    },
  }),
];
