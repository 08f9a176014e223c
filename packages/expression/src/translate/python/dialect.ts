import { Binds, operators, type Text, tight, within } from "../../print/template.ts";
import { valueText } from "../../print/values.ts";
import type { Dialect } from "../common/dialect.ts";
import { CONTEXTS } from "./contexts.ts";
import { PUSH3 } from "./push3.ts";

function constant(value: unknown): Text | undefined {
  if (typeof value === "boolean") return tight(value ? "True" : "False");
  if (value === Math.PI) return tight("math.pi");
  if (Array.isArray(value))
    return tight(`[${value.map((each) => constant(each)?.text).join(", ")}]`);
  // In Python, 1e7 is no integer.
  if (Number.isSafeInteger(value)) return { ...valueText(value), text: String(value) };
  return typeof value === "object" ? undefined : valueText(value);
}

export const PYTHON: Dialect = {
  name: "Python",
  targets: ["python"],
  push3: { python: { forms: PUSH3.forms, helpers: { ...PUSH3.helpers, ...CONTEXTS } } },
  grammar: {
    token: /\s+|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\w$]+|[=!<>]=|\*\*|\/\/|./gs,
    infix: operators(
      [Binds.Loosely, "if else for"],
      [Binds.Or, "or"],
      [Binds.And, "and"],
      [Binds.Comparison, "== != < > <= >= in is"],
      [Binds.Sum, "+ -"],
      [Binds.Product, "* / // %"],
      [Binds.Power, "**"],
    ),
    postfix: /^[.[(]$/,
  },
  nothing: "None",
  testsAreStrict: true,
  maxRepeated: 24,
  maxLength: Infinity,
  constant,
  choice: (arms, otherwise) => ({
    text: [
      ...arms.map(({ test, result }) => `${within(Binds.Or, result)} if ${within(Binds.Or, test)}`),
      otherwise.text,
    ].join(" else "),
    binds: Binds.Loosely,
  }),
  names: () => true,
};
