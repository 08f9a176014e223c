// Writes an expression in another language, from that language's tables.
//
// Each language has its own way to have no value: NULL, an error in a cell, an exception. Most forms
// pass that on by themselves. So a piece of code only says whether it may have none, and a check is
// written just where such code meets a form that would swallow it.
import { operationNamed } from "../../language/lookup.ts";
import { sameValue } from "../../language/snippets.ts";
import { chainOf } from "../../print/cases.ts";
import { fill, type Text, tight } from "../../print/template.ts";
import { negatedCall } from "../../tidy/rules.ts";
import { share } from "../../tidy/share.ts";
import { literal } from "../../tree/build.ts";
import type {
  Call,
  Expression,
  Filter,
  Fold,
  If,
  Let,
  Literal,
  MapOver,
  While,
} from "../../tree/expression.ts";
import type { Code, Dialect } from "./dialect.ts";
import { ExportError } from "./export-error.ts";
import { type CellFacts, type Filling, Forms, type Inspector } from "./forms.ts";
import { isText, type Rule } from "./rule.ts";

/** How a variable is read. */
export interface Source extends Code {
  readonly cell?: Code & { readonly facts: CellFacts };
  /** For a category: the test that it is one of its labels. */
  is?(label: unknown): Code | undefined;
}

export type Scope = ReadonlyMap<string, Source>;

export const total = (text: Text, ...needs: string[]): Code => ({
  ...text,
  isPartial: false,
  needs: new Set(needs),
});

/** These fail only on numbers too large for any table, which no language but JavaScript is checked for. */
const ARITHMETIC = /\.(?:[-+*]|INC|DEC|NEGATE|ABS)$/;

export class Translator {
  readonly forms: Forms;
  private readonly taken: Set<string>;

  constructor(
    readonly rule: Rule,
    readonly dialect: Dialect,
    taken: Iterable<string> = [],
  ) {
    this.forms = new Forms([dialect.push3, ...rule.translations], dialect.targets);
    this.taken = new Set([...taken].map((name) => name.toLowerCase()));
  }

  /** The expression as a tree, in which the parts that deserve a name have one. */
  tree(expression: Expression): Expression {
    return share(expression, (part) => this.dialect.names(part));
  }

  claim(stem: string): string {
    let name = stem;
    for (let copy = 2; this.taken.has(name.toLowerCase()); copy++) name = `${stem}_${copy}`;
    this.taken.add(name.toLowerCase());
    return name;
  }

  constant(value: unknown): Code {
    return total(
      this.dialect.constant(value) ?? this.refuse(`the constant ${JSON.stringify(value)}`),
    );
  }

  refuse(what: string): never {
    throw new ExportError(
      `This rule cannot be written in ${this.dialect.name}, which has no form for ${what}`,
    );
  }

  /** Fills a template of the language's own. The result has no value where a part has none. */
  fill(template: string, parts: readonly (Code | Text)[], joinsText = false): Code {
    const text = fill(template, parts, joinsText, this.dialect.grammar);
    if (text.text.length > this.dialect.maxLength) {
      throw new ExportError(`This rule is too long for ${this.dialect.name}`);
    }
    const codes = parts.filter((part) => part && "needs" in part);
    return {
      text: text.text,
      binds: text.binds,
      isPartial: codes.some((code) => code.isPartial),
      needs: new Set(codes.flatMap((code) => [...code.needs])),
    };
  }

  write(node: Expression, scope: Scope): Code {
    switch (node.kind) {
      case "variable":
        return scope.get(node.name) as Code;
      case "literal":
        return this.literal(node);
      case "call":
        return this.call(node, scope);
      case "if":
        return this.choice(node, scope);
      case "let":
        return this.naming(node, scope);
      case "while":
        return this.loop(node, scope);
      default:
        return this.walk(node, scope);
    }
  }

  /** Writes by the form with this key, if there is one that takes these arguments. */
  formed(
    key: string,
    args: readonly Filling[],
    scope: Scope = new Map(),
    mayFail = false,
    joinsText = false,
  ): Code | undefined {
    const inspector: Inspector = {
      constant: (value) => this.constant(value),
      cellOf: (name) => scope.get(name)?.cell,
    };
    const template = this.forms.template(key, args, inspector);
    if (!template) return undefined;
    const holes = template.code.match(this.dialect.grammar.token) ?? [];
    const wrappers: ((body: Code) => Code)[] = [];
    const parts = template.fillings.map((filling, at): Code => {
      const uses = holes.filter((token) => token === `$${at}`).length;
      if (uses === 0) return total(tight(""));
      let code = "kind" in filling ? this.write(filling, scope) : { ...total(filling), ...filling };
      const isChecked = template.lenient && code.isPartial;
      if (uses + Number(Boolean(isChecked)) > 1 && code.text.length > this.dialect.maxRepeated) {
        const [value, name] = [code, tight(this.claim("part"))];
        wrappers.push((body) => this.named(value, name, body));
        code = { ...code, ...name };
      }
      const checked = code;
      if (isChecked) wrappers.push((body) => this.needing(checked, body));
      return template.lenient ? total(code) : code;
    });
    const code = this.fill(template.code, parts, joinsText);
    const whole: Code = { ...code, isPartial: code.isPartial || (template.partial ?? mayFail) };
    return wrappers.reduceRight((body, wrap) => wrap(body), whole);
  }

  /** As `formed`, for one of the dialect's own constructs. */
  construct(key: string, ...args: Filling[]): Code {
    return this.formed(key, args) ?? this.refuse(key);
  }

  private named(value: Code, name: Text, body: Code): Code {
    return { ...this.construct("let", value, name, body), needs: body.needs };
  }

  private needing(needed: Code, body: Code): Code {
    return this.construct("needs", needed, body);
  }

  private literal(node: Literal): Code {
    return this.formed(`${node.stack}:constant`, [node]) ?? this.constant(node.value);
  }

  /** `x == label`, where the dialect has a better way for a category. */
  private labelTest({ instruction, args }: Call, scope: Scope): Code | undefined {
    const subject = args.find((arg) => arg.kind === "variable");
    const label = args.find((arg) => arg.kind === "literal");
    return instruction.endsWith(".=") && subject && label
      ? scope.get(subject.name)?.is?.(label.value)
      : undefined;
  }

  private call(node: Call, scope: Scope): Code {
    const { instruction, stack } = node;
    const negated = negatedCall(node);
    const special =
      this.labelTest(node, scope) ??
      (negated && !this.labelTest(negated, scope)
        ? this.formed(`${negated.instruction}:not`, negated.args, scope)
        : undefined);
    if (special) return special;
    const { partial, declinesOn, overflows } = operationNamed(this.rule.language, instruction)
      .notation ?? { partial: true };
    const args = node.args.map((arg, at): Filling => {
      if (
        at !== declinesOn?.[0] ||
        (arg.kind === "literal" && !sameValue(arg.value, declinesOn[1]))
      )
        return arg;
      return {
        ...(this.formed("unless", [arg, literal(arg.stack, declinesOn[1])], scope) as Code),
        isPartial: true,
      } as Code;
    });
    const divisor = node.args[1];
    const isSafe =
      ARITHMETIC.test(instruction) || (instruction === "FLOAT./" && divisor?.kind === "literal");
    const mayFail = partial || (overflows && stack === "FLOAT" && !isSafe);
    const code = this.formed(instruction, args, scope, mayFail, isText(this.rule, stack));
    return code ?? this.refuse(instruction);
  }

  choice(
    node: If,
    scope: Scope,
    writeArm: (arm: Expression) => Code = (arm) => this.write(arm, scope),
  ): Code {
    const { dialect } = this;
    const chain = chainOf(node);
    const arms = chain.arms.map(({ test, result }) => ({
      test: this.test(test, scope),
      result: writeArm(result),
    }));
    const otherwise = writeArm(chain.otherwise);
    const checked = arms.flatMap((arm) =>
      arm.test.isPartial && !dialect.testsAreStrict
        ? [{ test: this.fill("$0 IS NULL", [arm.test]), result: tight(dialect.nothing) }, arm]
        : [arm],
    );
    const parts = [otherwise, ...arms.flatMap(({ test, result }) => [test, result])];
    return {
      ...this.fill("$0", [dialect.choice(checked, otherwise)]),
      isPartial: parts.some((part) => part.isPartial),
    };
  }

  /** A test that knows which constants it compares one thing with, so that a choice can list cases. */
  private test(node: Expression, scope: Scope): Code {
    const code = this.write(node, scope);
    if (node.kind !== "call" || node.instruction !== "BOOLEAN.OR") return code;
    const [a, b] = node.args.map(
      (arg) => (arg.kind === "call" ? this.labelTest(arg, scope) : undefined)?.equates,
    );
    return a && a.subject === b?.subject
      ? { ...code, equates: { ...a, constants: [...a.constants, ...b.constants] } }
      : code;
  }

  /** The scope with a variable under a new name, and that name. */
  bind(scope: Scope, variable: string, stem: string, like?: Code): [Scope, Text] {
    const name = tight(this.claim(stem));
    return [
      new Map(scope).set(variable, { ...total(name), isPartial: like?.isPartial ?? false }),
      name,
    ];
  }

  private naming(node: Let, scope: Scope): Code {
    const value = this.write(node.value, scope);
    if (node.name === "") {
      const body = this.write(node.body, scope);
      return value.isPartial ? this.needing(value, body) : body;
    }
    if (value.text.length <= this.dialect.maxRepeated)
      return this.write(node.body, new Map(scope).set(node.name, value));
    const [inner, name] = this.bind(scope, node.name, "part", value);
    return this.named(value, name, this.write(node.body, inner));
  }

  private walk(node: MapOver | Filter | Fold, scope: Scope): Code {
    const { kind, stack, over } = node;
    const [withItem, item] = this.bind(scope, node.item, "item");
    const [inner, state] = kind === "fold" ? this.bind(withItem, node.state, "state") : [withItem];
    const body = this.write(node.body, inner);
    // Where a missing value stops nothing, a loop would go on without it.
    if (body.isPartial && kind !== "map" && !this.dialect.testsAreStrict)
      this.refuse(`a ${kind} whose steps may have no value`);
    const element = this.rule.language.sequences.get(over.stack)?.element;
    const key = kind === "fold" && stack !== element ? "fold:other" : kind;
    const list = this.write(over, scope);
    const elements = this.formed(`${over.stack}:elements`, [list]) ?? list;
    const rest = kind === "fold" ? [this.write(node.initial, scope), state as Text] : [];
    const walked =
      this.formed(key, [list, elements, item, total(body), ...rest]) ?? this.refuse(`this ${kind}`);
    const checked = body.isPartial && kind === "map" ? this.construct("whole", walked) : walked;
    const result = { ...checked, isPartial: checked.isPartial || body.isPartial };
    return (kind !== "fold" && this.formed(`${stack}:collect`, [result])) || result;
  }

  private loop({ variables, test, result }: While, scope: Scope): Code {
    let inner = scope;
    const names = variables.map(({ name }) => {
      const [wider, text] = this.bind(inner, name, "state");
      inner = wider;
      return text;
    });
    const list = (parts: readonly Text[]): Text => tight(parts.map(({ text }) => text).join(", "));
    const starts = list(variables.map(({ initial }) => this.write(initial, scope)));
    const nexts = list(variables.map(({ next }) => this.write(next, inner)));
    const passes = this.constant(this.rule.language.machine.limits.maxSteps);
    const code = this.construct(
      "while",
      starts,
      list(names),
      nexts,
      this.write(test, inner),
      this.write(result, inner),
      passes,
    );
    return { ...code, isPartial: true };
  }
}
