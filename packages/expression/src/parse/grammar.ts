// From tokens to syntax, by precedence climbing.
import { Binds, operators } from "../print/template.ts";
import { Cursor } from "./cursor.ts";
import { Fault, type Span } from "./error.ts";
import { joined } from "./shorthands.ts";
import { applied, constant, type Definition, type Name, type Rule, type Syntax } from "./syntax.ts";
import { type Lexicon, type Token, tokensOf } from "./tokens.ts";

const MAX_LENGTH = 20_000;
/** Brackets, calls and the links of a chain such as `a + b + c` all count. */
const MAX_DEPTH = 250;

const OPERATORS = operators(
  [Binds.Or, "or"],
  [Binds.And, "and"],
  [Binds.Comparison, "== = != < > <= >="],
  [Binds.Sum, "+ -"],
  [Binds.Product, "* / div mod %"],
  [Binds.Power, "^"],
);

const CONSTANTS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["pi", Math.PI],
]);

const IF_HINT = "A condition is written: if a > b then a else b.";

class Grammar {
  private readonly cursor: Cursor;
  private depth = 0;

  constructor(
    private readonly text: string,
    lexicon?: Lexicon,
  ) {
    this.cursor = new Cursor(tokensOf(text, lexicon));
  }

  rule(): Rule {
    const { cursor } = this;
    cursor.take("=");
    const equations = [{ name: this.leftSide(), value: this.expression() }];
    const parts: Definition[] = [];
    const required: Syntax[] = [];
    while (cursor.peek().kind !== "end") {
      if (cursor.take(";")) continue;
      if (cursor.take("where")) {
        cursor.several(() => {
          if (cursor.isName() && cursor.is("=", 1)) return parts.push(this.definition());
          required.push(this.expression());
          return cursor.expect("has a value", "A part is named so: where t = a + b.");
        });
        continue;
      }
      const name = this.leftSide() ?? this.unexpected();
      equations.push({ name, value: this.expression() });
    }
    return { equations, parts, required };
  }

  private unexpected(): never {
    const token = this.cursor.peek();
    if (token.kind === "symbol" && token.text !== "(") {
      throw new Fault(`"${token.text}" does not belong here`, token);
    }
    const hint = "A product is written with *, and a heading of several words in backticks.";
    return this.cursor.missing("an operator", hint);
  }

  /** A new column's heading may be several words. */
  private leftSide(): Name | undefined {
    const { cursor } = this;
    let count = 0;
    while (cursor.isName(count)) count++;
    const isLoop = count === 2 && cursor.is("start") && /\bwhile\b/.test(this.text);
    if (count === 0 || isLoop || !cursor.is("=", count)) return undefined;
    const first = cursor.peek();
    for (let taken = 0; taken < count; taken++) cursor.next();
    const span = cursor.since(first);
    cursor.next();
    const name = count === 1 ? first.text : this.text.slice(span.start, span.end);
    return { kind: "name", name, ...span };
  }

  private deeper(): void {
    if (++this.depth <= MAX_DEPTH) return;
    const hint = "Name some of its parts with where.";
    throw new Fault(`The formula nests more than ${MAX_DEPTH} deep`, this.cursor.peek(), hint);
  }

  expression(least: Binds = Binds.Loosely): Syntax {
    const { cursor, depth } = this;
    this.deeper();
    let left = this.prefixed();
    for (let last: Binds | undefined; ; this.deeper()) {
      const token = cursor.peek();
      const binds = token.kind === "symbol" ? OPERATORS.get(token.text) : undefined;
      if (binds === undefined || binds < least) break;
      if (binds === Binds.Comparison && last === binds) {
        throw new Fault("Comparisons cannot be chained", token, "Write: 1 < x and x < 5.");
      }
      cursor.next();
      left = operation(token, left, this.expression(binds === Binds.Power ? binds : binds + 1));
      last = binds;
    }
    this.depth = depth;
    return left;
  }

  private prefixed(): Syntax {
    const { cursor } = this;
    const token = cursor.peek();
    if (cursor.take("not")) return applied("not", token, this.expression(Binds.Not));
    if (cursor.take("+")) return this.expression(Binds.Sign);
    if (cursor.take("-")) {
      const operand = this.expression(Binds.Sign);
      const isNumber = operand.kind === "constant" && typeof operand.value === "number";
      return isNumber && operand.value !== Math.PI
        ? constant(0 - (operand.value as number), cursor.since(token))
        : applied("-", token, operand);
    }
    let value = this.primary();
    for (; cursor.is("["); this.deeper()) {
      const head = cursor.next();
      const index = this.expression();
      value = { ...applied("[]", head, value, index), end: cursor.expect("]").end };
    }
    return value;
  }

  private primary(): Syntax {
    const { cursor } = this;
    const token = cursor.peek();
    const { kind, text, start, end } = token;
    if (cursor.is("start") && cursor.isName(1) && cursor.is("=", 2)) return this.loop();
    if (cursor.is("if") && !this.isSpreadsheetIf()) return this.condition();
    if (cursor.is("case")) return this.cases();
    if (cursor.is("let")) return this.naming();
    if (cursor.is("(", 1) && (kind === "word" || /^(?:if|and|or|mod|div)$/.test(text)))
      return this.call();
    if (cursor.isName()) return this.name();
    if (kind === "unknown") return { kind, name: cursor.next().text, start, end };
    if (kind === "hole") return { kind, index: Number(cursor.next().text), start, end };
    if (cursor.take("(")) {
      const [inner, other] = cursor.until(")", () => this.expression());
      if (inner && !other) return { ...inner, ...cursor.since(token) };
      throw new Fault("Brackets hold one value", cursor.since(token));
    }
    const value = this.value();
    return { ...constant(value, cursor.since(token)), stack: token.stack };
  }

  private value(): unknown {
    const { cursor } = this;
    const { kind, text, value } = cursor.peek();
    if (kind === "constant" || (kind === "symbol" && CONSTANTS.has(text))) {
      cursor.next();
      return typeof value === "number" && this.takesPercent()
        ? Number(value.toExponential().replace(/[-+]\d+$/, (power) => String(Number(power) - 2)))
        : (value ?? CONSTANTS.get(text));
    }
    const element = (): unknown => {
      const syntax = this.expression();
      if (syntax.kind === "constant") return syntax.value;
      throw new Fault("A list holds only constants", syntax, "A heading goes in backticks.");
    };
    if (cursor.take("[")) return cursor.until("]", element);
    if (!cursor.take("{")) return cursor.missing("a value");
    const member = (): [string, unknown] => {
      const key = cursor.next();
      cursor.expect(":");
      return [String(key.value ?? key.text), element()];
    };
    return Object.fromEntries(cursor.until("}", member));
  }

  /** `19%` is a percentage, and `19 % n` a remainder. */
  private takesPercent(): boolean {
    const { cursor } = this;
    const hasOperand =
      cursor.is("(", 1) || /^(?:word|heading|constant|unknown)$/.test(cursor.peek(1).kind);
    const isLastOnLine = this.text.slice(cursor.peek().end, cursor.peek(1).start).includes("\n");
    return (!hasOperand || isLastOnLine) && cursor.take("%") !== undefined;
  }

  private name(): Name {
    const { cursor } = this;
    const first = cursor.isName() ? cursor.next() : cursor.missing("a name");
    if (!cursor.take(".")) return { kind: "name", name: first.text, ...cursor.since(first) };
    const column = cursor.isName() ? cursor.next() : cursor.missing("a column's name");
    return { kind: "name", name: column.text, table: first.text, ...cursor.since(first) };
  }

  private call(): Syntax {
    const { cursor } = this;
    const head = cursor.next();
    cursor.next();
    let by: Name | undefined;
    const args = cursor.until(")", () => {
      const arg = cursor.is("by") ? [] : [this.lambda() ?? this.expression()];
      if (cursor.take("by")) by = this.name();
      return arg;
    });
    return { ...applied(head.text, head, ...args.flat()), by, ...cursor.since(head) };
  }

  private lambda(): Syntax | undefined {
    const { cursor } = this;
    const first = cursor.peek();
    const hasSeveral = cursor.is("(") && cursor.isName(1) && cursor.is(",", 2);
    if (!hasSeveral && !(cursor.isName() && cursor.is("=>", 1))) return undefined;
    const names = cursor.take("(") ? cursor.until(")", () => this.name()) : [this.name()];
    cursor.expect("=>");
    const body = this.expression();
    return {
      kind: "lambda",
      parameters: names.map(({ name }) => name),
      body,
      ...cursor.since(first),
    };
  }

  /** `if(a, b, c)`, and not `if (a or b) and c then …`. */
  private isSpreadsheetIf(): boolean {
    const { cursor } = this;
    const holdsCommas =
      cursor.is("case", 2) || cursor.is("let", 2) || (cursor.is("start", 2) && cursor.isName(3));
    if (!cursor.is("(", 1) || holdsCommas) return false;
    for (let ahead = 2, open = 1; open > 0 && cursor.peek(ahead).kind !== "end"; ahead++) {
      if (cursor.is("(", ahead) || cursor.is("[", ahead)) open++;
      if (cursor.is(")", ahead) || cursor.is("]", ahead)) open--;
      if (open === 1 && cursor.is(",", ahead)) return true;
    }
    return false;
  }

  private after(keyword: string, hint?: string): Syntax {
    this.cursor.expect(keyword, hint);
    return this.expression();
  }

  private condition(): Syntax {
    const head = this.cursor.peek();
    return applied("if", head, ...["if", "then", "else"].map((word) => this.after(word, IF_HINT)));
  }

  private cases(): Syntax {
    const { cursor, depth } = this;
    const hint = 'Cases are written: case plan when "a", "b" then 1 else 2.';
    const subject = this.after("case");
    const arms: [head: Span, test: Syntax, result: Syntax][] = [];
    do {
      const head = cursor.expect("when", hint);
      const tests = cursor.several(() => applied("==", head, subject, this.expression()));
      arms.push([head, joined("or", head, tests), this.after("then", hint)]);
      this.deeper();
    } while (cursor.is("when"));
    const otherwise = this.after("else", hint);
    this.depth = depth;
    return arms.reduceRight(
      (rest, [head, ...parts]) => applied("if", head, ...parts, rest),
      otherwise,
    );
  }

  private definition(): Definition {
    return { name: this.name(), value: this.after("=") };
  }

  private naming(): Syntax {
    const head = this.cursor.next();
    const definition = this.definition();
    return { kind: "naming", ...definition, body: this.after("in"), ...this.cursor.since(head) };
  }

  private loop(): Syntax {
    const { cursor } = this;
    const hint = "A loop is written: start a = 1 while a < n next a = 2 * a result a.";
    const head = cursor.next();
    const starts = cursor.several(() => this.definition());
    const test = this.after("while", hint);
    cursor.expect("next", hint);
    const nexts = cursor.several(() => this.definition());
    const result = this.after("result", hint);
    return { kind: "loop", starts, test, nexts, result, ...cursor.since(head) };
  }
}

function operation(operator: Token, left: Syntax, right: Syntax): Syntax {
  const { text } = operator;
  if (text === "!=") return applied("not", operator, applied("==", operator, left, right));
  return applied(text === "=" ? "==" : text === "%" ? "mod" : text, operator, left, right);
}

export function ruleSyntax(text: string, lexicon: Lexicon): Rule {
  if (text.length > MAX_LENGTH) {
    const place = { start: MAX_LENGTH, end: MAX_LENGTH + 1 };
    throw new Fault(`A formula may have at most ${MAX_LENGTH} characters`, place);
  }
  if (text.trim() === "") throw new Fault("The formula is empty", { start: 0, end: 0 });
  return new Grammar(text, lexicon).rule();
}

/** A notation's template, or `undefined` if it is not written in the language of formulas. */
export function templateSyntax(template: string): Syntax | undefined {
  try {
    return new Grammar(template).rule().equations[0]?.value;
  } catch (thrown) {
    if (thrown instanceof Fault) return undefined;
    throw thrown;
  }
}
