import { Fault, type Span } from "./error.ts";
import type { Token } from "./tokens.ts";

/** A place among a formula's tokens. */
export class Cursor {
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    this.at++;
    return token;
  }

  /** Whether a token is this operator or word, and no text or heading that looks like it. */
  is(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === "symbol" || token.kind === "word");
  }

  isName(ahead = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === "word" || kind === "heading";
  }

  take(text: string): Token | undefined {
    return this.is(text) ? this.next() : undefined;
  }

  expect(text: string, hint?: string): Token {
    return this.take(text) ?? this.missing(`"${text}"`, hint);
  }

  missing(what: string, hint?: string): never {
    const token = this.peek();
    const place = token.kind === "end" ? "at the end" : "here";
    throw new Fault(`${what[0]?.toUpperCase()}${what.slice(1)} is missing ${place}`, token, hint);
  }

  /** One or more, with commas between them. */
  several<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(",")) items.push(read());
    return items;
  }

  /** Any number, up to a closing bracket. */
  until<Item>(closer: string, read: () => Item): Item[] {
    const items = this.is(closer) ? [] : this.several(read);
    this.expect(closer, this.isName() ? "Is an operator missing, such as *?" : undefined);
    return items;
  }

  /** From the start of `first` to the end of the last token taken. */
  since(first: Span): Span {
    return { start: first.start, end: this.peek(-1).end };
  }
}
