// A rule as a formula for each of its outputs.
import { sourcesOf } from "../../context/context.ts";
import { tight } from "../../print/template.ts";
import { TooLarge } from "../../tidy/terms.ts";
import type { Expression } from "../../tree/expression.ts";
import type { Code, Dialect } from "../common/dialect.ts";
import { ExportError } from "../common/export-error.ts";
import { type ContextInput, type Input, isText, type Rule, stackOf } from "../common/rule.ts";
import { category } from "../common/screening.ts";
import { type Scope, type Source, Translator, total } from "../common/translator.ts";
import { Contexts } from "./contexts.ts";
import { CLASSIC, MAX_FORMULA, MAX_NESTING, MODERN } from "./dialects.ts";
import type { ColumnFacts, References } from "./references.ts";
import { nestingOf } from "./stored.ts";

export interface Formulas {
  /** One for each output, with no `=`. */
  readonly formulas: readonly string[];
  readonly isArray: boolean;
}

const SCALARS = ["INTEGER", "FLOAT", "BOOLEAN"];
/** A real date or time as a table's reader spells it. */
const ISO_TEXT = String.raw`SUBSTITUTE(TEXT($0,"[<1]hh:mm:ss;yyyy-mm-dd\Thh:mm:ss"),"T00:00:00","")`;

/** Whether the result may be an input as it stands. */
function mayHandOn(tree: Expression): boolean {
  if (tree.kind !== "if") return tree.kind !== "call" && tree.kind !== "literal";
  return mayHandOn(tree.whenTrue) || mayHandOn(tree.whenFalse);
}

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
    const { isDate, isPlain } = this.references.factsOf(heading);
    const mayBeSpaces = isText(this.rule, stackOf(this.rule, heading)) && !isDate && !isPlain;
    this.blanks.add(mayBeSpaces ? `TRIM(${cell})=""` : `${cell}=""`);
  }

  /** A cell of a column with these facts, as the rule knows it. */
  private known(cell: Code, stack: string, facts: ColumnFacts): Source {
    const { translator } = this;
    const { isDate, shownAs } = facts;
    if (shownAs !== undefined)
      return translator.fill("TEXT($0,$1)", [cell, translator.constant(shownAs)]);
    if (!isText(this.rule, stack)) return cell;
    const text = isDate ? translator.fill(ISO_TEXT, [cell]) : cell;
    return { ...text, cell: { ...cell, facts } };
  }

  private ownCell({ name, stack, labels, required }: Input): Source {
    const facts = this.references.factsOf(name);
    const isWords = isText(this.rule, stack);
    if (!isWords || (!labels && (required || facts.isDate))) this.turnAwayBlank(name);
    return this.known(total(tight(this.references.cell(name))), stack, facts);
  }

  private otherCell(input: ContextInput): Source {
    const { context, stack, binding } = input;
    const { factsOf } = this.references;
    const code = new Contexts(this.translator, this.references).code(input);
    const keys = context.kind === "lookup" ? sourcesOf(context) : [context.by];
    for (const heading of keys) if (heading !== undefined) this.turnAwayBlank(heading);
    this.isArray ||= code.isArray;
    const cell = { ...code, needs: new Set(code.isPartial ? [binding] : []) };
    if (context.kind !== "lookup" && context.kind !== "previous" && context.kind !== "lastFilled")
      return cell;
    const facts =
      context.kind === "lookup" ? factsOf(context.column, context.table) : factsOf(context.of);
    const source = this.known(cell, stack, { ...facts, isPlain: false, hasNoDigits: false });
    // A default is text, even beside real dates.
    const otherwise =
      "default" in context ? context.default : "start" in context ? context.start : undefined;
    return otherwise === undefined ? source : { ...source, cell: undefined };
  }

  private source(input: Input): Source {
    const { context, labels } = input;
    const cell = context ? this.otherCell({ ...input, context }) : this.ownCell(input);
    if (!labels) return cell;
    const { source, subject, keys } = category(cell, input, this.translator, true);
    this.blanks.add(`NOT(OR(${keys.map(({ text }) => `${subject.text}=${text}`).join(",")}))`);
    return source;
  }

  /** A result that goes in a cell as a real date, unless it is other text. */
  private serial(tree: Expression, scope: Scope): Code {
    const { translator } = this;
    if (tree.kind === "if") return translator.choice(tree, scope, (arm) => this.serial(arm, scope));
    if (tree.kind === "literal" && !/\d/.test(String(tree.value)))
      return translator.write(tree, scope);
    const cell = tree.kind === "variable" ? scope.get(tree.name)?.cell : undefined;
    if (cell?.facts.isDate) return cell;
    const direct =
      tree.kind === "call" && translator.formed(`${tree.instruction}:serial`, tree.args, scope);
    const converted = 'IFERROR(VALUE(SUBSTITUTE($0,"T"," ")),$0)';
    return direct || translator.fill(converted, [translator.write(tree, scope)]);
  }

  private formula(heading: string, expression: Expression, scope: Scope): string {
    const { translator } = this;
    const tree = translator.tree(expression);
    const isWords = isText(this.rule, tree.stack);
    const isDate = isWords && this.references.factsOf(heading).isDate;
    const code = isDate ? this.serial(tree, scope) : translator.write(tree, scope);
    // An empty cell that is handed on as it stands would show as 0.
    const mayBeCell =
      isWords &&
      !isDate &&
      mayHandOn(tree) &&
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
