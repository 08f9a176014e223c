// A rule as a formula for each of its outputs.
import { sourcesOf } from "../../context/context.ts";
import { tight } from "../../print/template.ts";
import { TooLarge } from "../../tidy/terms.ts";
import type { Expression } from "../../tree/expression.ts";
import type { Code, Dialect } from "../common/dialect.ts";
import { ExportError } from "../common/export-error.ts";
import { type Input, isText, type Rule, stackOf } from "../common/rule.ts";
import { category } from "../common/screening.ts";
import { type Scope, type Source, Translator, total } from "../common/translator.ts";
import { Contexts } from "./contexts.ts";
import { CLASSIC, MAX_FORMULA, MAX_NESTING, MODERN } from "./dialects.ts";
import type { References } from "./references.ts";
import { nestingOf } from "./stored.ts";

export interface Formulas {
  /** One for each output, with no `=`. */
  readonly formulas: readonly string[];
  readonly isArray: boolean;
}

const SCALARS = ["INTEGER", "FLOAT", "BOOLEAN"];

class Writer {
  private readonly translator: Translator;
  private readonly blanks = new Set<string>();
  private isArray = false;

  constructor(
    private readonly rule: Rule,
    dialect: Dialect,
    private readonly references: References,
  ) {
    this.translator = new Translator(rule, dialect);
  }

  write(): Formulas {
    const { rule } = this;
    for (const { stack } of [...rule.read, ...rule.outputs]) {
      if (!SCALARS.includes(stack) && !isText(rule, stack))
        this.translator.refuse(`a column of ${stack}`);
    }
    const scope = new Map(rule.read.map((input) => [input.binding, this.source(input)]));
    const formulas = rule.outputs.map(({ name, expression }) =>
      this.formula(name, expression, scope),
    );
    if (
      formulas.some((formula) => formula.length > MAX_FORMULA || nestingOf(formula) > MAX_NESTING)
    ) {
      throw new ExportError("This rule is too long for Excel");
    }
    return { formulas, isArray: this.isArray };
  }

  private turnAwayBlank(heading: string): void {
    const cell = this.references.cell(heading);
    const isWords =
      isText(this.rule, stackOf(this.rule, heading)) && !this.references.isDate(heading);
    this.blanks.add(isWords ? `TRIM(${cell})=""` : `${cell}=""`);
  }

  /** A cell as the rule knows it. */
  private cell({ name, stack }: Input): Source {
    const { references, translator } = this;
    const cell = tight(references.cell(name));
    const format = references.shownAs(name);
    if (format !== undefined)
      return translator.fill("TEXT($0,$1)", [cell, translator.constant(format)]);
    if (!isText(this.rule, stack)) return total(cell);
    if (!references.isDate(name)) return { ...total(cell), cell: { ...cell, isDate: false } };
    const iso =
      'IF($0<1,TEXT($0,"hh:mm:ss"),TEXT($0,"yyyy-mm-dd")&IF($0=INT($0),"","T"&TEXT($0,"hh:mm:ss")))';
    return { ...translator.fill(iso, [cell]), cell: { ...cell, isDate: true } };
  }

  private source(input: Input): Source {
    const { context, labels, required, name, stack } = input;
    let cell = context ? undefined : this.cell(input);
    if (context) {
      const code = new Contexts(this.translator, this.references).code(context);
      const own =
        context.kind === "lookup"
          ? sourcesOf(context)
          : context.by === undefined
            ? []
            : [context.by];
      for (const heading of own) this.turnAwayBlank(heading);
      this.isArray ||= code.isArray;
      cell = { ...code, needs: new Set(code.isPartial ? [input.binding] : []) };
    } else if (!labels && (required || !isText(this.rule, stack) || this.references.isDate(name)))
      this.turnAwayBlank(name);
    if (!labels) return cell as Source;
    const { source, subject, keys } = category(cell as Code, input, this.translator, true);
    if (!context && !isText(this.rule, stack)) this.turnAwayBlank(name);
    this.blanks.add(`NOT(OR(${keys.map(({ text }) => `${subject.text}=${text}`).join(",")}))`);
    return source;
  }

  /** A result that goes in a cell as a real date. */
  private serial(tree: Expression, scope: Scope): Code {
    const { translator } = this;
    const direct =
      tree.kind === "call" && translator.formed(`${tree.instruction}:serial`, tree.args, scope);
    return (
      direct || {
        ...translator.fill('VALUE(SUBSTITUTE($0,"T"," "))', [translator.write(tree, scope)]),
        isPartial: true,
      }
    );
  }

  private formula(heading: string, expression: Expression, scope: Scope): string {
    const { translator } = this;
    const tree = translator.tree(expression);
    const isWords = isText(this.rule, tree.stack);
    const isDate = isWords && this.references.isDate(heading);
    const code = isDate ? this.serial(tree, scope) : translator.write(tree, scope);
    // An empty cell that is handed on as it stands would show as 0.
    const mayBeCell =
      isWords &&
      !isDate &&
      tree.kind !== "call" &&
      tree.kind !== "literal" &&
      !this.rule.read.every(({ required, labels }) => required || labels);
    const { text } = mayBeCell ? translator.fill('$0&""', [code]) : code;
    // A context with no value leaves the row without one, even on a branch that does not read it.
    const lacking = this.rule.read.flatMap(({ binding }) => {
      const source = scope.get(binding) as Source;
      return source.needs.has(binding) && !code.needs.has(binding) ? `ISERROR(${source.text})` : [];
    });
    const tests = [...this.blanks, ...lacking];
    const guarded =
      tests.length === 0
        ? text
        : `IF(${tests.length > 1 ? `OR(${tests.join(",")})` : tests[0]},"",${text})`;
    const isPartial =
      code.isPartial || this.rule.read.some(({ context, labels }) => context && labels);
    return isPartial ? `IFERROR(${guarded},"")` : guarded;
  }
}

/**
 * With the functions of every spreadsheet, unless those cannot say the rule, or `prefersModern` finds
 * them too long.
 */
export function excelFormulas(
  rule: Rule,
  references: References,
  prefersModern: (classic: number, modern: number) => boolean,
): Formulas {
  const attempt = (dialect: Dialect): Formulas | Error => {
    try {
      return new Writer(rule, dialect, references).write();
    } catch (thrown) {
      if (thrown instanceof ExportError || thrown instanceof TooLarge) return thrown;
      throw thrown;
    }
  };
  const [classic, modern] = [attempt(CLASSIC), attempt(MODERN)];
  const lengthOf = ({ formulas }: Formulas): number => formulas.join("").length;
  if (classic instanceof Error) {
    if (modern instanceof Error) throw modern;
    return modern;
  }
  return !(modern instanceof Error) && prefersModern(lengthOf(classic), lengthOf(modern))
    ? modern
    : classic;
}
