// A line of Push is usually one phrase, and only its author knows where phrases end. So line breaks
// stay, and the formatter settles the rest: case, spacing, indentation and lines that are too long.
import { printCode } from "../code/print.ts";
import { codeEquals } from "../code/search.ts";
import type { Dialect, LiteralReader } from "../dialect/dialect.ts";
import { NUMBER_START } from "../plugin/words.ts";
import { Refusal, readLiteral } from "./atoms.ts";
import { layOut, type Piece } from "./layout.ts";
import { parse } from "./parser.ts";
import { Scanner, type TokenKind } from "./scanner.ts";
import { PushSyntaxError } from "./syntax-error.ts";

const LINE_END = /\r\n?|\n/g;

export function format(source: string, dialect: Dialect): string {
  const program = parse(source, dialect);
  const text = layOut(() => piecesOf(source, dialect));
  // A plugin's literal may depend on case or spacing, and the text may have outgrown the size limit.
  let reason = "Formatting would change what this program means";
  try {
    if (codeEquals(parse(text, dialect), program)) return text;
  } catch (thrown) {
    if (!(thrown instanceof PushSyntaxError)) throw thrown;
    reason = `The formatted program would not parse: ${thrown.problems[0].message}`;
  }
  throw new RangeError(reason);
}

function* piecesOf(source: string, dialect: Dialect): Generator<Piece> {
  const scanner = new Scanner(source, dialect);
  let end = 0;
  for (let kind = scanner.next(); kind; kind = scanner.next()) {
    const breaks = source.slice(end, scanner.start).match(LINE_END)?.length ?? 0;
    yield { kind, text: spell(kind, scanner, dialect), breaks };
    end = scanner.end;
  }
}

function spell(kind: TokenKind, { text, reader }: Scanner, dialect: Dialect): string {
  if (kind === "comment") return text.trimEnd();
  if (kind === "literal") return spellLiteral(text, reader as LiteralReader, dialect);
  // A number keeps its spelling: `1e6` says more than `1000000.0`.
  return NUMBER_START.test(text) ? text : text.toUpperCase();
}

/** As the plugin prints it, unless it spans lines: those have a layout, and maybe comments. */
function spellLiteral(text: string, reader: LiteralReader, dialect: Dialect): string {
  const atom = readLiteral(text, reader, dialect);
  if (atom instanceof Refusal) return text;
  const tidy = /[\r\n]/.test(text) ? text.replace(LINE_END, "\n") : printCode(atom);
  const reread = readLiteral(tidy, reader, dialect);
  return !(reread instanceof Refusal) && codeEquals(reread, atom) ? tidy : text;
}
