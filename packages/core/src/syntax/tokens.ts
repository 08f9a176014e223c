import type { Node } from "../code/node.ts";
import type { Dialect } from "../dialect/dialect.ts";
import { NAME } from "../stacks/code.ts";
import { Refusal, readLiteral, readWord } from "./atoms.ts";
import { Scanner } from "./scanner.ts";

/** A piece of source text, for highlighting and for tools that read unfinished programs. */
export interface Token {
  readonly kind: "open" | "close" | "comment" | "instruction" | "literal" | "name" | "invalid";
  /** Where it is, as string indices. */
  readonly start: number;
  readonly end: number;
  /** The stack that a literal goes to. */
  readonly stack?: string;
}

export function* tokens(source: string, dialect: Dialect): Generator<Token, void> {
  const scanner = new Scanner(source, dialect);
  for (let kind = scanner.next(); kind; kind = scanner.next()) {
    const { start, end, text, reader } = scanner;
    if (kind === "open" || kind === "close" || kind === "comment") yield { kind, start, end };
    else {
      const isLiteral = kind === "literal" && reader;
      const atom = isLiteral ? readLiteral(text, reader, dialect) : readWord(text, dialect);
      yield { ...classify(atom, dialect), start, end };
    }
  }
}

function classify(atom: Node | Refusal, dialect: Dialect): Pick<Token, "kind" | "stack"> {
  if (atom instanceof Refusal) return { kind: "invalid" };
  if (dialect.operationOf(atom)) return { kind: "instruction" };
  const type = dialect.literalType(atom);
  return type === NAME ? { kind: "name" } : { kind: "literal", stack: type.name };
}
