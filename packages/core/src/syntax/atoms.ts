import { distance } from "fastest-levenshtein";
import type { Node } from "../code/node.ts";
import type { Dialect, LiteralReader } from "../dialect/dialect.ts";
import { messageOf } from "../plugin/plugin-error.ts";
import type { Reject } from "../plugin/stack-type.ts";
import {
  BRACKET_OR_QUOTE,
  FLOAT_WORD,
  INTEGER_WORD,
  NUMBER_START,
  quote,
} from "../plugin/words.ts";
import { NAME } from "../stacks/code.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { nearestInstruction } from "./suggest.ts";

/** Why a token is no atom. */
export class Refusal {
  constructor(
    readonly message: string,
    readonly hint: string,
    /** Where in the token the fault is. */
    readonly offset: number = 0,
    readonly missingStack?: string,
  ) {}
}

export function readWord(text: string, dialect: Dialect): Node | Refusal {
  const word = text.toUpperCase();
  const instruction = dialect.operation(word);
  if (instruction) return instruction.node;
  if (word === "TRUE" || word === "FALSE") return dialect.literal(BOOLEAN, word === "TRUE");
  if (NUMBER_START.test(word)) return readNumber(text, dialect);
  if (BRACKET_OR_QUOTE.test(word)) {
    return new Refusal(
      `No loaded plugin reads ${quote(text)}`,
      "A name cannot hold a bracket or a quote. If this is a literal, check its spelling, put a space after it, or load its plugin.",
    );
  }
  const stack = /^([A-Z]+)\./.exec(word)?.[1];
  return stack ? unknownInstruction(word, stack, dialect) : dialect.literal(NAME, word);
}

function readNumber(text: string, dialect: Dialect): Node | Refusal {
  const number = Number(text);
  if (INTEGER_WORD.test(text)) {
    if (number === (number | 0)) return dialect.literal(INTEGER, number | 0);
    return new Refusal(
      `The integer ${quote(text)} is out of range`,
      "An INTEGER is from -2147483648 to 2147483647; add `.0` to make it a FLOAT.",
    );
  }
  if (FLOAT_WORD.test(text)) {
    if (Number.isFinite(number)) return dialect.literal(FLOAT, number);
    return new Refusal(`The float ${quote(text)} is out of range`, "A FLOAT is within ±1.79e308.");
  }
  const pointed = text.replace(",", ".");
  return new Refusal(
    `${quote(text)} starts like a number but is not one`,
    FLOAT_WORD.test(pointed)
      ? `Did you mean ${quote(pointed)}? Items are separated by spaces.`
      : "Write a number as 12, -1.5 or 1e3, and start a name with a letter.",
  );
}

function unknownInstruction(word: string, stack: string, dialect: Dialect): Refusal {
  const typed = word.slice(0, 64);
  const { name, spelling } = nearestInstruction(typed, dialect);
  const message = `Unknown instruction ${quote(word)}`;
  const guess = `Did you mean ${quote(name)}?`;
  if (dialect.hasStack(stack)) return new Refusal(message, guess);
  return new Refusal(
    `${message}: no loaded plugin provides the ${stack.slice(0, 40)} stack`,
    distance(typed, spelling) <= 2 ? guess : "Load the missing plugin.",
    0,
    stack,
  );
}

export function readLiteral(text: string, reader: LiteralReader, dialect: Dialect): Node | Refusal {
  const { type, syntax, plugin } = reader;
  const usage = `Write it like ${type.samples ? quote(type.samples[0]) : `a ${type.name} literal`}.`;
  const reject: Reject = (message, { offset, hint = usage } = {}) => {
    throw new Refusal(message, hint, offset);
  };
  try {
    return dialect.literal(type, syntax.parse(text, reject));
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    return new Refusal(
      `Plugin "${plugin}" cannot read ${quote(text)}: ${messageOf(thrown)}`,
      usage,
    );
  }
}
