import { KEYWORDS, WORD } from "../print/headings.ts";
import { Fault, type Span } from "./error.ts";

export interface Token extends Span {
  /** A `heading` is a name that can be no keyword, and a `symbol` is an operator or a keyword. */
  readonly kind: "word" | "heading" | "symbol" | "constant" | "unknown" | "hole" | "end";
  readonly text: string;
  readonly value?: unknown;
  /** The stack of a constant that is written as a plugin's own literal. */
  readonly stack?: string;
}

type Found = Omit<Token, keyof Span> & { readonly length: number };

export interface Lexicon {
  readonly headings: readonly string[];
  /** A plugin's own literal at the start of the text. */
  literalAt?(rest: string): { stack: string; value: unknown; length: number } | undefined;
}

/** What people write for our operators, from spreadsheets, programs and print. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "**": "^",
    "<>": "!=",
    "≠": "!=",
    "===": "==",
    "!==": "!=",
    "≤": "<=",
    "≥": ">=",
    "&&": "and",
    "||": "or",
    "!": "not",
    "×": "*",
    "·": "*",
    "÷": "/",
    "−": "-",
  }),
);

const SYMBOL =
  /^(?:[=!]==|\*\*|&&|\|\||<>|=>|[<>=!]=|has a value\b|[-+*/^%<>=!()[\]{},.:;≠≤≥×·÷−])/;
const NUMBER = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;
const QUOTED = /^(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|“[^”]*”)/s;
const STRUCTURED = /^\[@(?:\[([^\]]+)\]|([^\][]+))\]/;
const FIRST_WORD = new RegExp(`^${WORD.source}`, "u");
const WORDS = new RegExp(WORD.source, "gu");
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

function unquoted(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|([nrtbf\\"'`]))/g, (_, code: string, letter: string) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
}

/** The headings of several words that may go without backticks, since they can be read no other way. */
function bareHeadings(headings: readonly string[]): string[] {
  const known = new Set([...headings, ...KEYWORDS]);
  return headings
    .filter((heading) => {
      const words: string[] = heading.match(WORDS) ?? [];
      if (
        words[0] === heading ||
        heading.trim() !== heading ||
        NUMBER.exec(heading)?.[0] === heading
      )
        return false;
      const isPhrase = words.join(" ") === heading && !words.some((word) => KEYWORDS.has(word));
      return words.length > 0 && (isPhrase || words.some((word) => !known.has(word)));
    })
    .sort((a, b) => b.length - a.length);
}

function bareHeadingAt(rest: string, headings: readonly string[]): Found | undefined {
  const heading = headings.find(
    (each) =>
      rest.slice(0, each.length).toLowerCase() === each.toLowerCase() &&
      !/^[\p{L}\p{N}_]{2}/u.test(rest.slice(each.length - 1, each.length + 1)),
  );
  return heading === undefined
    ? undefined
    : { kind: "heading", text: rest.slice(0, heading.length), length: heading.length };
}

function plainTokenAt(rest: string, isTemplate: boolean): Found | undefined {
  const [text] = QUOTED.exec(rest) ?? NUMBER.exec(rest) ?? [];
  if (text !== undefined) {
    const { length } = text;
    if (text[0] === "`") return { kind: "heading", text: unquoted(text), length };
    return { kind: "constant", text, length, value: NUMBER.test(text) ? +text : unquoted(text) };
  }
  const [reference, bracketed, plain] = STRUCTURED.exec(rest) ?? [];
  if (reference)
    return { kind: "heading", text: bracketed ?? plain ?? "", length: reference.length };
  const [symbol] = SYMBOL.exec(rest) ?? [];
  if (symbol)
    return { kind: "symbol", text: SYNONYMS.get(symbol) ?? symbol, length: symbol.length };
  if (isTemplate && /^\$\d/.test(rest)) return { kind: "hole", text: rest.charAt(1), length: 2 };
  const isUnknown = rest[0] === "?";
  const [word] = FIRST_WORD.exec(rest.slice(Number(isUnknown))) ?? [];
  if (!word) return undefined;
  return {
    kind: isUnknown ? "unknown" : "word",
    text: word,
    length: word.length + Number(isUnknown),
  };
}

function strayCharacter(rest: string, start: number): Fault {
  const [character = ""] = rest;
  const span = { start, end: start + character.length };
  if ("\"'`“".includes(character)) return new Fault("This quotation mark is never closed", span);
  const hints: Readonly<Record<string, string>> = {
    "&": "Texts are joined with +, and tests with and.",
    "?": "An unknown constant has a name, as in ?a.",
  };
  const hint =
    hints[character] ?? "Text goes in quotation marks, and an unusual heading in backticks.";
  return new Fault(`A formula cannot hold ${JSON.stringify(character)} here`, span, hint);
}

/** Without a lexicon the text is a notation's template, which has holes. */
export function tokensOf(text: string, lexicon?: Lexicon): Token[] {
  const bare = bareHeadings(lexicon?.headings ?? []);
  const tokens: Token[] = [];
  for (let start = 0; ; ) {
    const rest = text.slice(start).trimStart();
    start = text.length - rest.length;
    if (rest === "") return [...tokens, { kind: "end", text: "", start, end: start }];
    const literal = lexicon?.literalAt?.(rest);
    const [found] = [
      plainTokenAt(rest, !lexicon),
      bareHeadingAt(rest, bare),
      literal && { kind: "constant" as const, text: rest.slice(0, literal.length), ...literal },
    ]
      .filter((each) => each !== undefined)
      .sort((a, b) => b.length - a.length);
    if (!found) throw strayCharacter(rest, start);
    const lower = found.text.toLowerCase();
    // A keyword may be in capitals, unless a column is named so.
    const isKeyword =
      found.kind === "word" &&
      KEYWORDS.has(lower) &&
      (lower === found.text ||
        (found.text === lower.toUpperCase() && !lexicon?.headings.includes(found.text)));
    const end = start + found.length;
    tokens.push({ ...found, ...(isKeyword && { kind: "symbol", text: lower }), start, end });
    start = end;
  }
}
