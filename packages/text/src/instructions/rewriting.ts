import { type Context, defineInstruction, type Instruction } from "@pushvm/core";
import { Builder } from "../builder.ts";
import { codeAt, nextOffset, previousOffset, stringOf } from "../code-points.ts";
import { STRING } from "../stacks.ts";
import { flat, flatWeight, type Text } from "../text.ts";
import { isUppercase, toLowercase, toUppercase } from "../unicode.ts";
import { describe, made, SORT_PASSES } from "./shared.ts";

const NOT_ASCII = /[^\0-\x7f]/;
const IN_WORD = /[\p{L}\p{M}\p{Nd}]/u;
/** The accents of Latin, Greek and Cyrillic letters, once decomposed. */
const ACCENT = /[\u0300-\u036f]/g;

function mapped({ value, length }: Text, map: (code: number, offset: number) => number): Text {
  const result = new Builder();
  for (let offset = 0; offset < value.length; offset = nextOffset(value, offset)) {
    result.add(stringOf(map(codeAt(value, offset), offset)));
  }
  return result.toText(length);
}

/** An unchanged string is the old one, which may keep more alive than a flat string does. */
function recased(text: Text, value: string): Text {
  return value === text.value ? text : flat(value, text.length);
}

function reversed({ value, length }: Text): Text {
  const result = new Builder();
  for (let offset = value.length; offset > 0; ) {
    offset = previousOffset(value, offset);
    result.add(stringOf(codeAt(value, offset)));
  }
  return result.toText(length);
}

function sorted(text: Text, context: Context): Text {
  context.work(text.weight * SORT_PASSES);
  const { value, length } = text;
  const codes = new Int32Array(length);
  for (let index = 0, offset = 0; index < length; offset = nextOffset(value, offset)) {
    codes[index++] = codeAt(value, offset);
  }
  const result = new Builder();
  for (const code of codes.sort()) result.add(stringOf(code));
  return result.toText(length);
}

function titled(text: Text): Text {
  let isInWord = false;
  return mapped(text, (code) => {
    const recase = isInWord ? toLowercase : toUppercase;
    isInWord = IN_WORD.test(stringOf(code));
    return recase(code);
  });
}

/** One character at a time, since normalising a long run of marks takes quadratic time. */
function unaccented({ value }: Text): string {
  return value.replace(/[^\0-\x7f]/gu, (character) => {
    const parts = character.normalize("NFD");
    const bare = parts.replace(ACCENT, "");
    return bare === parts ? character : bare;
  });
}

function rewrite(
  operation: string,
  doc: string,
  rewritten: (text: Text, context: Context) => Text,
): Instruction {
  return defineInstruction({
    ...describe(`STRING.${operation}`, `\`s → s\` ${doc}.`, '"pushVM"'),
    takes: [STRING],
    gives: [STRING],
    run(text, context) {
      context.allocate(flatWeight(text.value.length));
      return rewritten(text, context);
    },
  });
}

/** Changes of order, of case and of accents. */
export const rewritingInstructions: readonly Instruction[] = [
  rewrite("REVERSE", "in reverse order", reversed),
  rewrite("SORT*ASC", "in rising order of code points", sorted),
  rewrite("SORT*DESC", "in falling order of code points", (text, context) =>
    reversed(sorted(text, context)),
  ),
  rewrite("UPPERCASE", "with `CHAR.UPPERCASE` applied to each character", (text) =>
    NOT_ASCII.test(text.value)
      ? mapped(text, toUppercase)
      : recased(text, text.value.toUpperCase()),
  ),
  rewrite("LOWERCASE", "with `CHAR.LOWERCASE` applied to each character", (text) =>
    NOT_ASCII.test(text.value)
      ? mapped(text, toLowercase)
      : recased(text, text.value.toLowerCase()),
  ),
  rewrite("CAPITALIZE", "with its first character in upper case and the rest in lower", (text) =>
    mapped(text, (code, offset) => (offset === 0 ? toUppercase(code) : toLowercase(code))),
  ),
  rewrite(
    "TITLECASE",
    "in lower case, but for each character that follows no letter or digit",
    titled,
  ),
  rewrite("SWAPCASE", "with upper and lower case exchanged", (text) =>
    mapped(text, (code) => (isUppercase(code) ? toLowercase(code) : toUppercase(code))),
  ),
  defineInstruction({
    ...describe("STRING.UNACCENT", "`s → s` without the accents on its letters.", '"Zoë Peña"'),
    takes: [STRING],
    gives: [STRING],
    run(text, context) {
      context.allocate(flatWeight(text.value.length));
      return NOT_ASCII.test(text.value) ? made(unaccented(text), context) : text;
    },
  }),
];
