import { compile } from "./compile.ts";
import type { Language } from "./language/language.ts";
import { CONTROL_STACKS } from "./language/language-of.ts";
import { languageFor, type Model, type ModelOptions, treesOf } from "./model.ts";
import { Columns, type Field, type LookupTable, named } from "./parse/columns.ts";
import { Fault, FormulaError } from "./parse/error.ts";
import { ruleSyntax } from "./parse/grammar.ts";
import { Meaning } from "./parse/meaning.ts";
import type { Reading, Readings } from "./parse/readings.ts";
import { Signatures } from "./parse/signatures.ts";
import type { Definition, Rule } from "./parse/syntax.ts";
import type { Lexicon } from "./parse/tokens.ts";
import { headingText } from "./print/headings.ts";
import { Terms, TooLarge } from "./tidy/terms.ts";
import type { Expression } from "./tree/expression.ts";

export interface ParseOptions extends ModelOptions, Pick<Model, "limits"> {
  /** All the table's columns, the results' among them if it has those. */
  readonly columns: readonly (Field & { readonly binding?: string })[];
  /** The result's heading, for a formula with no left side. */
  readonly output?: string;
  /** What `lookup` may read. */
  readonly tables?: readonly LookupTable[];
}

export interface ParsedFormula {
  /** Its inputs are the columns that are no result, and then the contexts that the formula needs. */
  readonly model: Pick<Model, "program" | "inputs" | "outputs">;
  /** One for each output. */
  readonly expressions: readonly Expression[];
  /** `a` for each `?a`, which the expressions read as a FLOAT variable named `?a`. */
  readonly unknowns: readonly string[];
  readonly language: Language;
}

function explaining<Result>(text: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Fault)
      throw new FormulaError(text, thrown.message, thrown.span, thrown.hint);
    if (!(thrown instanceof TooLarge)) throw thrown;
    throw new FormulaError(text, "The formula is too large to work with", { start: 0, end: 0 });
  }
}

/** A stack with no notation has its values printed as in a program. */
function ownLiterals({ machine }: Language): Lexicon["literalAt"] {
  const types = machine.stacks.filter(
    ({ name, notation }) => !notation && !CONTROL_STACKS.includes(name),
  );
  return (rest) => {
    for (const { name: stack, literal, toValue } of types) {
      const [text] =
        (literal &&
          new RegExp(literal.pattern.source, `${literal.pattern.flags.replace(/[gy]/g, "")}y`).exec(
            rest,
          )) ??
        [];
      if (!literal || !text) continue;
      try {
        const item = literal.parse(text, (problem) => {
          throw new SyntaxError(problem);
        });
        return { stack, value: toValue(item), length: text.length };
      } catch (thrown) {
        // A pattern matches near misses too.
        if (!(thrown instanceof SyntaxError)) throw thrown;
      }
    }
    return undefined;
  };
}

/** The equations, each under the heading of its column. */
function equationsOf({ equations, parts }: Rule, { columns, output }: ParseOptions): Definition[] {
  const definitions = equations.map(({ name, value }): Definition => {
    const heading = name?.name ?? output;
    if (heading === undefined) {
      throw new Fault(
        "The formula does not say which column it gives",
        value,
        "Start it with a heading and =.",
      );
    }
    const { start, end } = name ?? value;
    return {
      name: { kind: "name", name: named(columns, heading)?.name ?? heading, start, end },
      value,
    };
  });
  const names = [...definitions, ...parts].map(({ name }) => name);
  const again = names.find((each, at) => names.findIndex(({ name }) => name === each.name) < at);
  if (again) throw new Fault(`${headingText(again.name)} is defined twice`, again);
  return definitions;
}

/** In its column's stack if it can be, or else in the nearest that a table can hold. */
function resultOf(readings: Readings, wanted: string | undefined, { machine }: Language): Reading {
  const fillsColumn = (stack: string): boolean =>
    machine.stacks.some(({ name, column }) => name === stack && column);
  return (
    readings.as(wanted ?? "") ??
    readings.as(readings.stacks.find(fillsColumn) ?? "") ??
    readings.best
  );
}

/**
 * Reads a rule in the language that `formulaOf` prints. Nothing in it is ever run as JavaScript. Throws
 * a `FormulaError`.
 */
export function parseFormula(text: string, options: ParseOptions): ParsedFormula {
  const { columns: fields, tables = [] } = options;
  const language = languageFor(options, options);
  const signatures = new Signatures(language);
  const headings = [...fields, ...tables, ...tables.flatMap(({ columns }) => columns)].map(
    ({ name }) => name,
  );

  return explaining(text, () => {
    const rule = ruleSyntax(text, { headings, literalAt: ownLiterals(language) });
    const equations = equationsOf(rule, options);
    const results = equations.map(({ name }) => name.name);
    const given = fields.filter(({ name }) => !results.includes(name));

    // `previous` reads a result, whose stack is known only once the formula has been read.
    const read = (stacks: readonly (string | undefined)[]): ParsedFormula => {
      const assumed = results.map((name, at) => ({ name, stack: stacks[at] ?? "FLOAT" }));
      const columns = new Columns(given, assumed, tables, language);
      const meaning = new Meaning(new Terms(language), signatures, columns, [
        ...rule.parts,
        ...equations,
      ]);
      const values = equations.map(
        (each, at) => resultOf(meaning.definition(each), stacks[at], language).expression,
      );
      const outputs = values.map(({ stack }, at) => ({ name: results[at] as string, stack }));
      const required = rule.required.map((each) => meaning.read(each).best.expression);
      const { inputs } = columns;
      const looksBack = inputs.some(
        ({ context }) => context?.kind === "previous" && results.includes(context.of),
      );
      if (
        looksBack &&
        stacks === first &&
        outputs.some(({ stack }, at) => stack !== assumed[at]?.stack)
      ) {
        return read(outputs.map(({ stack }) => stack));
      }
      const expressions = treesOf({ outputs: values, required });
      const model = { program: compile(expressions, language), inputs, outputs };
      return { model, expressions, unknowns: [...meaning.unknowns], language };
    };
    const first = results.map((name) => named(fields, name)?.stack);
    return read(first);
  });
}

/** The headings on a formula's left sides, as they are written. They need no table. */
export function outputsOf(text: string): string[] {
  const sides = text
    .slice(0, 20_000)
    .matchAll(/(?:^|[;\n])[ \t]*(`(?:\\.|[^`\\\n])*`|[^\n;=<>!`"]+?)[ \t]*=(?![=>])/g);
  return [...sides].flatMap(([, side = ""]) => {
    if (side.startsWith("`"))
      return ruleSyntax(`${side} = 0`, { headings: [] }).equations[0]?.name?.name ?? [];
    return /^\s*(?:(?:where|if|else|when|case|next|while|let)\s|if\(|$)/i.test(side)
      ? []
      : side.trim();
  });
}
