import { defineInstruction, FLOAT, INTEGER, type Instruction } from "@pushvm/core";
import { stringOf } from "../code-points.ts";
import { MONTHS } from "../months.ts";
import { CHAR, STRING } from "../stacks.ts";
import { detached, flat, flatWeight, isAllowedLength } from "../text.ts";
import { describe, made } from "./shared.ts";

const SHORTEST_MONTH = 3;
const LONGEST_MONTH = 9;
const MOST_DECIMALS = 15;

function pad(side: "START" | "END"): Instruction {
  return defineInstruction({
    ...describe(
      `STRING.PAD${side}`,
      `\`s n c → s\` with as many \`c\` at its ${side.toLowerCase()} as make it \`n\` characters long.`,
      "\"42\" 5 '0'",
    ),
    takes: [STRING, INTEGER, CHAR],
    gives: [STRING],
    run(text, width, code, context) {
      if (width <= text.length) return text;
      if (!isAllowedLength(width, context)) return undefined;
      const filler = stringOf(code);
      context.allocate(flatWeight(text.value.length + (width - text.length) * filler.length));
      const padding = filler.repeat(width - text.length);
      return flat(detached(side === "START" ? padding + text.value : text.value + padding), width);
    },
  });
}

/** Unlike `toFixed`, it rounds the numeral that people see, so that 1.005 becomes 1.01. */
function withDecimals(value: number, decimals: number): string {
  const [digits, exponent] = Math.abs(value).toExponential().split("e");
  const scaled = Number(`${digits}e${Number(exponent) + decimals}`);
  const rounded = scaled < 1e15 ? Number(`${Math.round(scaled)}e-${decimals}`) : Math.abs(value);
  return (value < 0 && rounded > 0 ? "-" : "") + rounded.toFixed(decimals);
}

function grouped(value: string, separator: string): string {
  return value.replace(/\d+/, (digits) => {
    const first = digits.length % 3 || 3;
    return (
      digits.slice(0, first) + digits.slice(first).replace(/.../g, (three) => separator + three)
    );
  });
}

/** Padding, and the usual ways to write numbers and months. */
export const formattingInstructions: readonly Instruction[] = [
  pad("START"),
  pad("END"),
  defineInstruction({
    ...describe(
      "STRING.FIXED",
      `\`x n →\` its numeral with \`n\` decimals, a half rounded away from zero. NOOP unless \`n\` is from 0 to ${MOST_DECIMALS} and \`x\` is within ±1e21.`,
      "2.345 2",
    ),
    takes: [FLOAT, INTEGER],
    gives: [STRING],
    run: (value, decimals, context) =>
      decimals < 0 || decimals > MOST_DECIMALS || Math.abs(value) >= 1e21
        ? undefined
        : made(withDecimals(value, decimals), context),
  }),
  defineInstruction({
    ...describe(
      "STRING.THOUSANDS",
      "`s c → s` with `c` between the thousands of its first run of the digits 0 to 9.",
      "\"1234567.5\" ','",
    ),
    takes: [STRING, CHAR],
    gives: [STRING],
    run({ value }, code, context) {
      context.allocate(flatWeight(2 * value.length));
      return made(grouped(value, stringOf(code)), context);
    },
  }),
  defineInstruction({
    ...describe(
      "STRING.MONTHNAME",
      "`n →` the English name of that month. NOOP unless `n` is from 1 to 12.",
      "3",
    ),
    takes: [INTEGER],
    gives: [STRING],
    run(month, context) {
      const name = MONTHS[month - 1];
      return name === undefined ? undefined : made(name, context);
    },
  }),
  defineInstruction({
    ...describe(
      "INTEGER.FROMMONTHNAME",
      "`s →` the number of the month whose English name starts with `s`, in any case. NOOP if there is none, or with fewer than three letters.",
      '"Sept"',
    ),
    takes: [STRING],
    gives: [INTEGER],
    run({ value }) {
      if (value.length < SHORTEST_MONTH || value.length > LONGEST_MONTH) return undefined;
      const start = value.toLowerCase();
      return MONTHS.findIndex((name) => name.toLowerCase().startsWith(start)) + 1 || undefined;
    },
  }),
];
