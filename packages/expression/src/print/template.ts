// Fills a notation's template, with just the brackets that it needs. How tightly a template binds, and
// how tightly each of its holes needs its argument to, is read from the operators in it.

export enum Binds {
  Loosely = 1,
  Or,
  And,
  Not,
  Comparison,
  Sum,
  Product,
  Sign,
  Power,
  /** A number, which cannot be followed by a dot. */
  Numeral,
  Tightly,
}

export interface Text {
  readonly text: string;
  readonly binds: Binds;
}

const INFIX = new Map(
  (
    [
      [Binds.Loosely, "? : ?? => | & << >> >>>"],
      [Binds.Or, "|| or"],
      [Binds.And, "&& and"],
      [Binds.Comparison, "=== !== == != < > <= >="],
      [Binds.Sum, "+ -"],
      [Binds.Product, "* / % div mod"],
      [Binds.Power, "** ^"],
    ] as const
  ).flatMap(([binds, operators]) => operators.split(" ").map((each) => [each, binds] as const)),
);

const TOKEN =
  /\s+|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<=(?:^|[(,!=&|?:])\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\])+\/\w*|[\w$]+|\.\.\.|[=!]==?|=>|[<>]=|>>>|([<>*&|?])\1|./gs;

export const tight = (text: string): Text => ({ text, binds: Binds.Tightly });

/** The text, in brackets unless it binds at least this tightly. */
export function within(binds: Binds, part: Text): string {
  return part.binds < binds ? `(${part.text})` : part.text;
}

export function infix(binds: Binds, operator: string, parts: readonly Text[]): Text {
  if (parts.length === 1) return parts[0] as Text;
  const texts = parts.map((part, index) => within(index === 0 ? binds : binds + 1, part));
  return { text: texts.join(` ${operator} `), binds };
}

export function numeral(text: string): Text {
  return { text, binds: text.startsWith("-") ? Binds.Sign : Binds.Numeral };
}

/** What an operand needs beside a binary operator. */
function beside(operator: string, isOnRight: boolean, sumsRegroup: boolean): Binds {
  const binds = INFIX.get(operator) as Binds;
  if (binds === Binds.Loosely) return "?:=>".includes(operator) ? Binds.Or : Binds.Numeral;
  if (binds === Binds.Or || binds === Binds.And) return binds;
  if (binds === Binds.Comparison || binds === Binds.Power) return binds + 1;
  return isOnRight && !(sumsRegroup && operator === "+") ? binds + 1 : binds;
}

/** With `sumsRegroup`, `a + (b + c)` is written without its brackets. */
export function fill(template: string, args: readonly Text[], sumsRegroup = false): Text {
  const tokens = template.match(TOKEN) ?? [];
  const words = tokens.flatMap((text, at) => (text.trim() ? [{ text, at }] : []));
  const wordAt = (index: number): string => words[index]?.text ?? "";
  const isInfix = (index: number): boolean =>
    INFIX.has(wordAt(index)) && !isInfix(index - 1) && /[\w$)\]"'/]$/.test(wordAt(index - 1));
  const prefixAt = (index: number): Binds | undefined => {
    if (wordAt(index) === "not") return Binds.Not;
    return /^[-+!~]$/.test(wordAt(index)) && !isInfix(index) ? Binds.Sign : undefined;
  };

  let binds = Binds.Tightly;
  let depth = 0;
  for (const [index, { text, at }] of words.entries()) {
    if ("([{".includes(text)) depth++;
    else if (")]}".includes(text)) depth--;
    const own = isInfix(index) ? INFIX.get(text) : prefixAt(index);
    if (depth === 0 && own) binds = Math.min(binds, own);
    const arg = /^\$\d$/.test(text) ? args[Number(text.slice(1))] : undefined;
    if (!arg) continue;
    if (words.length === 1) return arg;
    const needed = Math.max(
      prefixAt(index - 1) ? Binds.Numeral : 0,
      isInfix(index - 1) ? beside(wordAt(index - 1), true, sumsRegroup) : 0,
      isInfix(index + 1) ? beside(wordAt(index + 1), false, sumsRegroup) : 0,
      /^[.[(]$/.test(wordAt(index + 1)) ? Binds.Tightly : 0,
    );
    tokens[at] = within(needed, arg);
  }
  return { text: tokens.join(""), binds };
}
