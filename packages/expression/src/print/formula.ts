import { formulaTemplate } from "../language/formulas.ts";
import type { Language } from "../language/language.ts";
import { operationNamed, stackNotation } from "../language/lookup.ts";
import { isCall, isWhole, negatedCall } from "../tidy/rules.ts";
import type { Call, Expression, If, Let, Literal, While } from "../tree/expression.ts";
import { freeVariables } from "../tree/walk.ts";
import { algebra } from "./algebra.ts";
import { casesOf, chainOf } from "./cases.ts";
import { headingText } from "./headings.ts";
import { freeName, itemNames, loopVariableNames, PART_NAMES, stateNames } from "./names.ts";
import { Binds, fill, type Text, tight, within } from "./template.ts";
import { escapeHidden, valueText } from "./values.ts";

/** How each variable in scope is written. */
type Scope = ReadonlyMap<string, string>;

/** Text that is better on several lines, if it stands alone. */
interface Phrases extends Text {
  readonly phrases?: readonly string[];
}

const ONE_LINE = 72;

function phrased(phrases: readonly string[]): Phrases {
  return { text: phrases.join(" "), binds: Binds.Loosely, phrases };
}

/** Prints equations, and then what their named parts stand for. */
export class Formula {
  private readonly equations: string[] = [];
  private readonly notes: string[] = [];
  /** The variables that mean the same everywhere: inputs, and the parts that are named at the end. */
  private readonly global: Map<string, string>;
  private readonly partNames = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(
    private readonly language: Language,
    /** How each input is written, by its binding. */
    inputs: ReadonlyMap<string, string>,
    outputs: readonly string[],
  ) {
    this.global = new Map(inputs);
    this.taken = new Set([...this.global.values(), ...outputs]);
  }

  equate(heading: string, expression: Expression): void {
    if (expression.kind === "let") {
      this.note(expression);
      this.equate(heading, expression.body);
      return;
    }
    const { text, phrases = [] } = this.print(expression, new Map());
    const isLong = phrases.length > 3 || (phrases.length > 0 && text.length > ONE_LINE);
    this.equations.push(`${headingText(heading)} = ${isLong ? phrases.join("\n  ") : text}`);
  }

  /** Names a part that reads only inputs and other such parts. One with no name need only have a value. */
  note({ name, value }: Pick<Let, "name" | "value">): void {
    const text = this.print(value, new Map());
    if (name === "") {
      this.notes.push(`${within(Binds.Or, text)} has a value`);
      return;
    }
    if (!this.partNames.has(text.text)) {
      const short = freeName(PART_NAMES, (each) => this.taken.has(each));
      this.taken.add(short);
      this.partNames.set(text.text, short);
      this.notes.push(`${short} = ${text.text}`);
    }
    this.global.set(name, this.partNames.get(text.text) as string);
  }

  toString(): string {
    return [...this.equations, ...[...new Set(this.notes)].map((note) => `  where ${note}`)].join(
      "\n",
    );
  }

  private print(node: Expression, scope: Scope): Phrases {
    switch (node.kind) {
      case "variable":
        return tight(scope.get(node.name) ?? this.global.get(node.name) ?? node.name);
      case "literal":
        return this.literal(node);
      case "call":
        return algebra(node, (part) => this.print(part, scope)) ?? this.call(node, scope);
      case "if":
        return this.conditional(node, scope);
      case "let":
        return this.naming(node, scope);
      case "while":
        return this.loop(node, scope);
      default: {
        const type = stackNotation(this.language, node.over.stack)?.type;
        const items = this.bind(scope, node.item, itemNames(type));
        const inner = node.kind === "fold" ? this.bind(items, node.state, stateNames(node)) : items;
        const item = inner.get(node.item);
        const head =
          node.kind === "fold"
            ? `${this.print(node.initial, scope).text}, (${inner.get(node.state)}, ${item})`
            : item;
        const [over, body] = [this.print(node.over, scope), this.print(node.body, inner)];
        return tight(`${node.kind}(${over.text}, ${head} => ${body.text})`);
      }
    }
  }

  private bind(scope: Scope, name: string, candidates: readonly string[]): Scope {
    const inUse = [...scope.values()];
    const isTaken = (each: string): boolean => this.taken.has(each) || inUse.includes(each);
    return new Map(scope).set(name, freeName(candidates, isTaken));
  }

  private literal({ stack, value }: Literal): Text {
    if (value === Math.PI) return tight("pi");
    if (stackNotation(this.language, stack)) return valueText(value);
    const text = escapeHidden(String(this.language.machine.literal(stack, value)));
    return { text, binds: Binds.Or };
  }

  private call(node: Call, scope: Scope): Text {
    const negated = negatedCall(node);
    if (negated?.instruction.endsWith(".=")) {
      return fill(
        "$0 != $1",
        negated.args.map((arg) => this.print(arg, scope)),
      );
    }
    const { instruction, args } = node;
    const [first] = args as [Expression];
    if (instruction === "INTEGER.FROMFLOAT" && isWhole(first)) return this.print(first, scope);
    if (/^(?:INTEGER|FLOAT)\.M(?:IN|AX)$/.test(instruction)) {
      const flat = (part: Expression): string[] =>
        isCall(part, instruction) ? part.args.flatMap(flat) : [this.print(part, scope).text];
      return tight(`${instruction.slice(-3).toLowerCase()}(${flat(node).join(", ")})`);
    }
    const texts = args.map((arg) => this.print(arg, scope));
    return fill(formulaTemplate(operationNamed(this.language, instruction)), texts, true);
  }

  private conditional(node: If, scope: Scope): Phrases {
    const part = (each: Expression): string => within(Binds.Or, this.print(each, scope));
    const chain = chainOf(node);
    const cases = casesOf(chain);
    const arms = cases
      ? [
          `case ${part(cases.subject)}`,
          ...cases.arms.map(
            (arm) => `when ${arm.labels.map(part).join(", ")} then ${part(arm.result)}`,
          ),
        ]
      : chain.arms.map(
          ({ test, result }, at) => `${at > 0 ? "else " : ""}if ${part(test)} then ${part(result)}`,
        );
    return phrased([...arms, `else ${part(chain.otherwise)}`]);
  }

  private naming(node: Let, scope: Scope): Phrases {
    const isGlobal = [...freeVariables(node.value)].every((name) => !scope.has(name));
    if (isGlobal && node.name !== "") {
      this.note(node);
      return this.print(node.body, scope);
    }
    const inner = this.bind(scope, node.name, node.name === "" ? ["_"] : ["r", "g", "h"]);
    const [value, body] = [this.print(node.value, scope), this.print(node.body, inner)];
    const text = `let ${inner.get(node.name)} = ${within(Binds.Or, value)} in ${body.text}`;
    return { text, binds: Binds.Loosely };
  }

  private loop({ variables, test, result }: While, scope: Scope): Phrases {
    const inner = variables.reduce((s, v) => this.bind(s, v.name, loopVariableNames(v)), scope);
    const part = (each: Expression, seen = inner) => within(Binds.Or, this.print(each, seen));
    const starts = variables.map((v) => `${inner.get(v.name)} = ${part(v.initial, scope)}`);
    const nexts = variables.map((v) => `${inner.get(v.name)} = ${part(v.next)}`);
    return phrased([
      `start ${starts.join(", ")}`,
      `while ${part(test)}`,
      `next ${nexts.join(", ")}`,
      `result ${part(result)}`,
    ]);
  }
}
