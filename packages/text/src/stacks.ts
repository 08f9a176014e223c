import { defineStack, type StackType } from "@pushvm/core";
import { codeAt, isCharacter, stringOf } from "./code-points.ts";
import { stringColumn } from "./column.ts";
import { countOf, listOf, type TextList, textsOf, valuesOf } from "./list.ts";
import { listColumn } from "./list-column.ts";
import { LIST_PATTERN, parseList, printList } from "./list-literal.ts";
import { printCharacter, printString, quotedPattern, unquote } from "./literal.ts";
import { numberForm } from "./numbers/form.ts";
import { SAME, SAME_STRINGS, sequenceOf } from "./stack-notation.ts";
import { MAX_LENGTH, type Text, textFrom } from "./text.ts";

/** The stack of strings, for other plugins' instructions. */
export const STRING: StackType<"STRING", Text, string> = defineStack({
  name: "STRING",
  id: 12,
  expects: `a string of at most ${MAX_LENGTH} characters with no lone surrogate`,
  samples: ['"one"', '"two"', '"three"'],
  literal: {
    pattern: quotedPattern('"'),
    parse: (source, reject) => textFrom(unquote(source, reject)) ?? reject("This is too long"),
  },
  column: stringColumn,
  notation: { type: "string", equals: SAME, sequence: sequenceOf("STRING", "CHAR") },
  textForms: [numberForm],
  print: ({ value }: Text, maxLength) => printString(value, maxLength),
  equals: (a, b) => a.value === b.value,
  toValue: (text) => text.value,
  fromValue: (value) => (typeof value === "string" ? textFrom(value) : undefined),
  sizeOf: (text) => text.weight,
});

function onlyCharacter(value: string): number | undefined {
  const code = codeAt(value, 0);
  return isCharacter(code) && stringOf(code) === value ? code : undefined;
}

/** The stack of characters, for other plugins' instructions. An item is a code point. */
export const CHAR: StackType<"CHAR", number, string> = defineStack({
  name: "CHAR",
  id: 13,
  expects: "a string of one code point that is no surrogate",
  samples: ["'a'", "'b'", "'c'"],
  literal: {
    pattern: quotedPattern("'"),
    parse: (source, reject) =>
      onlyCharacter(unquote(source, reject)) ??
      reject("A CHAR is exactly one code point", {
        hint: "Put a STRING in double quotes. Write the quote itself as '\\''.",
      }),
  },
  notation: { type: "string", equals: SAME },
  print: (code: number) => printCharacter(stringOf(code)),
  equals: (a, b) => a === b,
  toValue: stringOf,
  fromValue: (value) => (typeof value === "string" ? onlyCharacter(value) : undefined),
});

function listFrom(values: unknown): TextList | undefined {
  if (!Array.isArray(values)) return undefined;
  const texts = Array.from(values, STRING.fromValue);
  return texts.every((text) => text !== undefined) ? listOf(texts) : undefined;
}

/** The stack of lists of strings, for other plugins' instructions. */
export const STRINGVECTOR: StackType<"STRINGVECTOR", TextList, string[]> = defineStack({
  name: "STRINGVECTOR",
  id: 14,
  expects: "an array of strings with no lone surrogate",
  samples: ['STRING["a","b"]', 'STRING["c"]', "STRING[]"],
  literal: { pattern: LIST_PATTERN, parse: parseList },
  column: listColumn,
  notation: {
    type: "readonly string[]",
    equals: SAME_STRINGS,
    sequence: sequenceOf("STRINGVECTOR", "STRING"),
  },
  print: printList,
  equals: (a, b) =>
    countOf(a) === countOf(b) &&
    textsOf(a).every(({ value }, index) => value === b.texts[b.start + index]?.value),
  toValue: valuesOf,
  fromValue: listFrom,
  sizeOf: (list) => list.weight,
});
