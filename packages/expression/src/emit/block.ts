import { Binds, type Text, tight, within } from "../print/template.ts";
import { Identifiers } from "./identifiers.ts";
import type { Library } from "./library.ts";

/** A JavaScript expression that has no effect. */
export interface Code extends Text {
  readonly stack: string;
  /** It may be a number that does not fit its stack, which must not be taken for a value. */
  readonly unchecked?: boolean;
  /** For an integer: its magnitude is below 2 to this power. */
  readonly bits?: number;
  /** For a test: what it compares, whose types TypeScript narrows where it holds, or where it fails. */
  readonly narrows?: { readonly ifTrue: readonly string[]; readonly ifFalse: readonly string[] };
}

export interface Target {
  readonly library: Library;
  readonly isTyped: boolean;
  readonly maxPasses: number;
  /** An integer may be as large as a double holds exactly. */
  readonly isWide: boolean;
}

/** A double holds every integer of so many bits. */
export const EXACT_BITS = 53;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Statements in the making. One that finds no value returns `null` from the whole function. */
export class Block {
  readonly lines: string[] = [];
  /** The code whose type enclosing tests may have narrowed. */
  compared: readonly string[] = [];
  /** Conditions that are known to be false here. */
  ruledOut: Set<string> = new Set();

  constructor(
    readonly target: Target,
    readonly identifiers: Identifiers,
    private readonly variables: Map<string, Code>,
  ) {}

  inner(compared: readonly string[] = []): Block {
    const identifiers = new Identifiers(this.identifiers);
    const inner = new Block(this.target, identifiers, new Map(this.variables));
    inner.compared = [...this.compared, ...compared];
    inner.ruledOut = new Set(this.ruledOut);
    return inner;
  }

  variable(name: string): Code {
    return this.variables.get(name) as Code;
  }

  bind(name: string, code: Code): void {
    this.variables.set(name, code);
  }

  /** Gives an expression's variable a new identifier. */
  introduce(name: string, stack: string, candidates: readonly string[]): string {
    const identifier = this.identifiers.claim(candidates);
    this.bind(name, { ...tight(identifier), stack });
    return identifier;
  }

  annotation(stack: string): string {
    return this.target.isTyped ? `: ${this.target.library.typeOf(stack)}` : "";
  }

  /** Declares a variable that a loop changes. */
  declare(name: string, { text, stack }: Code): void {
    const isPlain = /^(?:-?\d[\d.]*|"[^"]*")$/.test(text);
    this.lines.push(`let ${name}${isPlain ? "" : this.annotation(stack)} = ${text};`);
  }

  nest(head: string, inner: Block): void {
    this.lines.push(`${head} {`, ...indented(inner.lines), "}");
  }

  giveUpIf(condition: string): void {
    if (!this.ruledOut.has(condition)) this.lines.push(`if (${condition}) return null;`);
    this.ruledOut.add(condition);
  }

  /** The code as a constant, unless it is as short already. */
  named(code: Code, candidates: readonly string[], mayBeUndefined = false): Code {
    if (/^(?:-?[\w$.]+|"[^"]{0,20}")$/.test(code.text)) return code;
    const name = this.identifiers.claim(candidates);
    const isUnion = code.binds === Binds.Loosely || code.stack === "BOOLEAN";
    const type = isUnion && !mayBeUndefined ? this.annotation(code.stack) : "";
    this.lines.push(`const ${name}${type} = ${code.text};`);
    return { ...code, ...tight(name) };
  }

  /** TypeScript refuses to compare two types that it has narrowed to different constants. */
  widened(code: Code, isConstant = false): Code {
    const isNarrow =
      isConstant || code.binds === Binds.Loosely || this.compared.includes(code.text);
    if (!this.target.isTyped || !isNarrow) return code;
    const type = this.target.library.typeOf(code.stack);
    return { ...code, ...tight(`(${within(Binds.Sum, code)} as ${type})`) };
  }

  /** The code, or `null` where it does not fit its stack. */
  orNull(code: Code, mayBeWide: boolean = this.target.isWide): Code {
    const { stack, unchecked, bits } = code;
    const isWide = mayBeWide && stack === "INTEGER";
    const checker = unchecked && this.target.library.checker(stack, isWide);
    if (!checker) return code;
    return {
      ...tight(`${checker}(${code.text})`),
      stack,
      bits: isWide ? Math.min(bits ?? 31, EXACT_BITS) : undefined,
    };
  }

  checked(code: Code, candidates: readonly string[] = ["value"], mayBeWide?: boolean): Code {
    const nullable = this.orNull(code, mayBeWide);
    if (nullable === code) return code;
    const constant = this.named(nullable, candidates);
    this.giveUpIf(`${constant.text} === null`);
    return constant;
  }
}
