import { Binds, operators, type Text, tight } from "../../print/template.ts";
import type { Dialect } from "../common/dialect.ts";
import { PUSH3 } from "./push3.ts";

/** Excel's limits on a formula, on a text within it, and on the nesting of functions. */
export const MAX_FORMULA = 8192;
const MAX_TEXT = 255;
export const MAX_NESTING = 64;

/** A character that does not show is written by its code. */
function textConstant(text: string): Text {
  const pieces = text.match(new RegExp(`\\p{Cc}|\\P{Cc}{1,${Math.floor(MAX_TEXT / 2)}}`, "gu")) ?? [
    "",
  ];
  const parts = pieces.map((piece) =>
    /\p{Cc}/u.test(piece) ? `UNICHAR(${piece.charCodeAt(0)})` : `"${piece.replaceAll('"', '""')}"`,
  );
  return { text: parts.join("&"), binds: parts.length > 1 ? Binds.Joining : Binds.Tightly };
}

function constant(value: unknown): Text | undefined {
  if (typeof value === "string") return textConstant(value);
  if (typeof value === "boolean") return tight(value ? "TRUE" : "FALSE");
  if (value === Math.PI) return tight("PI()");
  if (typeof value !== "number") return undefined;
  return { text: String(value).toUpperCase(), binds: value < 0 ? Binds.Sign : Binds.Tightly };
}

/** With only the functions that every spreadsheet has, and so with no names. */
export const CLASSIC: Dialect = {
  name: "Excel",
  targets: ["excel"],
  push3: PUSH3,
  grammar: {
    token: /\s+|"(?:""|[^"])*"|[\w$.]+|<>|[<>]=|./gs,
    infix: operators(
      [Binds.Comparison, "= <> < > <= >="],
      [Binds.Joining, "&"],
      [Binds.Sum, "+ -"],
      [Binds.Product, "* /"],
      [Binds.Power, "^"],
    ),
    postfix: /^%$/,
  },
  nothing: "NA()",
  testsAreStrict: true,
  maxRepeated: Infinity,
  maxLength: MAX_FORMULA,
  constant,
  choice: (arms, otherwise) =>
    tight(
      `${arms.map(({ test, result }) => `IF(${test.text},${result.text},`).join("")}${otherwise.text}${")".repeat(arms.length)}`,
    ),
  names: () => false,
};

export const MODERN: Dialect = {
  ...CLASSIC,
  targets: ["excel365", "excel"],
  maxRepeated: 28,
  choice: (arms, otherwise) =>
    arms.length > 8
      ? tight(
          `IFS(${arms.map(({ test, result }) => `${test.text},${result.text},`).join("")}TRUE,${otherwise.text})`,
        )
      : CLASSIC.choice(arms, otherwise),
  // A form sees through a call, but not through a name.
  names: (part) =>
    part.kind !== "call" ||
    part.args.some((arg) => arg.kind !== "variable" && arg.kind !== "literal"),
};
