import type { Dialect, LiteralReader } from "../dialect/dialect.ts";
import { DELIMITER } from "../plugin/words.ts";

export type TokenKind = "open" | "close" | "comment" | "word" | "literal";

const SPACE = /\s*/y;
const COMMENT = /[^\r\n]*/y;
const WORD = /[^\s();#]*/y;

/** Cuts source text into tokens. Any text will do: what a token means is the parser's business. */
export class Scanner {
  /** The current token, as string indices. */
  start = 0;
  end = 0;
  /** Whose pattern matched, when the current token is a plugin's literal. */
  reader: LiteralReader | undefined = undefined;

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Moves to the next token, or gives `undefined` at the end. */
  next(): TokenKind | undefined {
    this.start = this.endOf(SPACE, this.end);
    this.end = this.start + 1;
    switch (this.source[this.start]) {
      case undefined:
        this.end = this.start;
        return undefined;
      case "(":
        return "open";
      case ")":
        return "close";
      case ";":
      case "#":
        this.end = this.endOf(COMMENT, this.start);
        return "comment";
      default:
        return this.atom();
    }
  }

  private atom(): TokenKind {
    for (const reader of this.dialect.literalReaders) {
      this.end = this.endOf(reader.pattern, this.start);
      if (this.end > this.start && DELIMITER.test(this.source[this.end] ?? " ")) {
        this.reader = reader;
        return "literal";
      }
    }
    this.end = this.endOf(WORD, this.start);
    return "word";
  }

  private endOf(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    try {
      return pattern.test(this.source) ? pattern.lastIndex : from;
    } catch {
      // A plugin's pattern can run out of backtracking space on megabytes of text.
      return from;
    }
  }
}
