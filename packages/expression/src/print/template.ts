// Fills a notation's template, with just the brackets that it needs. How tightly a template binds, and
// how tightly each of its holes needs its argument to, is read from the operators in it.

export enum Binds {
  Loosely = 1,
  Or,
  And,
  Not,
  Comparison,
  /** Of texts, where that has an operator of its own. */
  Joining,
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

/** As much of a language as decides on brackets. */
export interface Grammar {
  readonly token: RegExp;
  readonly infix: ReadonlyMap<string, Binds>;
  /** The tokens that bind to what stands before them more tightly than any operator. */
  readonly postfix: RegExp;
  /** For a language with other brackets than round ones. */
  readonly within?: typeof within;
}

/** From lists of operators, with spaces between them. */
export function operators(...levels: (readonly [Binds, string])[]): Map<string, Binds> {
  return new Map(levels.flatMap(([binds, list]) => list.split(" ").map((each) => [each, binds])));
}

/** That of formulas and of JavaScript. */
const OWN: Grammar = {
  token:
    /\s+|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<=(?:^|[(,!=&|?:])\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\])+\/\w*|[\w$]+|\.\.\.|[=!]==?|=>|[<>]=|>>>|([<>*&|?])\1|./gs,
  infix: operators(
    [Binds.Loosely, "? : ?? => | & << >> >>>"],
    [Binds.Or, "|| or"],
    [Binds.And, "&& and"],
    [Binds.Comparison, "=== !== == != < > <= >="],
    [Binds.Sum, "+ -"],
    [Binds.Product, "* / % div mod"],
    [Binds.Power, "** ^"],
  ),
  postfix: /^[.[(]$/,
};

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
function beside(operator: string, binds: Binds, isOnRight: boolean, sumsRegroup: boolean): Binds {
  if (binds === Binds.Loosely)
    return /^(?:[|&]|<<|>>+|\?\?)$/.test(operator) ? Binds.Numeral : Binds.Or;
  if (binds === Binds.Or || binds === Binds.And || binds === Binds.Joining) return binds;
  if (binds === Binds.Comparison || binds === Binds.Power) return binds + 1;
  return isOnRight && !(sumsRegroup && operator === "+") ? binds + 1 : binds;
}

/** With `sumsRegroup`, `a + (b + c)` is written without its brackets. */
export function fill(
  template: string,
  args: readonly Text[],
  sumsRegroup = false,
  grammar: Grammar = OWN,
): Text {
  const { token, infix: infixes, postfix } = grammar;
  const tokens = template.match(token) ?? [];
  const words = tokens.flatMap((text, at) => (text.trim() ? [{ text, at }] : []));
  const wordAt = (index: number): string => words[index]?.text ?? "";
  const isInfix = (index: number): boolean =>
    infixes.has(wordAt(index)) && !isInfix(index - 1) && /[\w$)\]"'/]$/.test(wordAt(index - 1));
  const prefixAt = (index: number): Binds | undefined => {
    if (wordAt(index).toLowerCase() === "not") return Binds.Not;
    return /^[-+!~]$/.test(wordAt(index)) && !isInfix(index) ? Binds.Sign : undefined;
  };
  const besideAt = (index: number, isOnRight: boolean): number =>
    isInfix(index)
      ? beside(wordAt(index), infixes.get(wordAt(index)) as Binds, isOnRight, sumsRegroup)
      : 0;

  let binds = Binds.Tightly;
  let depth = 0;
  for (const [index, { text, at }] of words.entries()) {
    if (/^(?:[([{]|CASE)$/.test(text)) depth++;
    else if (/^(?:[)\]}]|END)$/.test(text)) depth--;
    const own = isInfix(index) ? infixes.get(text) : prefixAt(index);
    if (depth === 0 && own) binds = Math.min(binds, own);
    const arg = /^\$\d+$/.test(text) ? args[Number(text.slice(1))] : undefined;
    if (!arg) continue;
    if (words.length === 1) return arg;
    const needed = Math.max(
      prefixAt(index - 1) ? Binds.Numeral : 0,
      besideAt(index - 1, true),
      besideAt(index + 1, false),
      postfix.test(wordAt(index + 1)) ? Binds.Tightly : 0,
    );
    tokens[at] = (grammar.within ?? within)(needed, arg);
  }
  return { text: tokens.join(""), binds };
}
