import { isNonEmpty } from "@pushvm/nonempty";
import { listNode, type Node } from "../code/node.ts";
import type { Dialect, LiteralReader } from "../dialect/dialect.ts";
import { Refusal, readLiteral, readWord } from "./atoms.ts";
import { Scanner } from "./scanner.ts";
import { type Fault, syntaxError } from "./syntax-error.ts";

const MAX_SOURCE_BYTES = 16 * 2 ** 20;
const MAX_NESTING = 10_000;
const MAX_PROBLEMS = 20;
/** Repeated words share a node, but a table of every distinct word would cost more than it saves. */
const MAX_KNOWN_ATOMS = 4096;

export function parse(source: string, dialect: Dialect): Node {
  if (isTooLarge(source)) {
    const message = "The source is larger than 16 MiB";
    throw syntaxError(source, [{ message, hint: "Pass large data as inputs.", start: 0, end: 1 }]);
  }
  return new Parser(source, dialect).program();
}

function isTooLarge(source: string): boolean {
  // A UTF-16 unit is one to three bytes of UTF-8.
  if (source.length * 3 <= MAX_SOURCE_BYTES) return false;
  return (
    source.length > MAX_SOURCE_BYTES || new TextEncoder().encode(source).length > MAX_SOURCE_BYTES
  );
}

class Parser {
  private readonly scanner: Scanner;
  /** The items of all open lists, outermost first. */
  private readonly items: Node[] = [];
  private readonly open: { start: number; firstItem: number }[] = [];
  private readonly knownAtoms = new Map<string, Node>();
  private readonly faults: Fault[] = [];

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
  ) {
    this.scanner = new Scanner(source, dialect);
  }

  program(): Node {
    const { scanner, items, faults } = this;
    let kind = scanner.next();
    for (; kind && faults.length < MAX_PROBLEMS; kind = scanner.next()) {
      if (kind === "open") this.openList();
      else if (kind === "close") this.closeList();
      else if (kind !== "comment") this.atom(kind === "literal" ? scanner.reader : undefined);
    }
    const unclosed = this.open.at(-1);
    if (unclosed && faults.length < MAX_PROBLEMS) {
      const { start } = unclosed;
      faults.push({
        message: "This `(` is never closed",
        hint: "Add a `)`.",
        start,
        end: start + 1,
      });
    }
    if (isNonEmpty(faults)) throw syntaxError(this.source, faults);
    return items.length === 1 ? (items[0] as Node) : listNode(this.dialect, items.slice(), false);
  }

  private openList(): void {
    if (this.open.length === MAX_NESTING) {
      const { start, end } = this.scanner;
      const message = "Lists are nested more than 10,000 deep";
      throw syntaxError(this.source, [{ message, hint: "Flatten the program.", start, end }]);
    }
    this.open.push({ start: this.scanner.start, firstItem: this.items.length });
  }

  private closeList(): void {
    const list = this.open.pop();
    if (!list) this.refuse(new Refusal("This `)` closes nothing", "Remove it, or add a `(`."));
    else if (list.firstItem === this.items.length) this.items.push(this.dialect.emptyList);
    else this.items.push(listNode(this.dialect, this.items.splice(list.firstItem), false));
  }

  private atom(reader: LiteralReader | undefined): void {
    const { text } = this.scanner;
    const atom =
      this.knownAtoms.get(text) ??
      (reader ? readLiteral(text, reader, this.dialect) : readWord(text, this.dialect));
    if (atom instanceof Refusal) this.refuse(atom);
    else {
      if (this.knownAtoms.size < MAX_KNOWN_ATOMS) this.knownAtoms.set(text, atom);
      this.items.push(atom);
    }
  }

  private refuse({ message, hint, offset, missingStack }: Refusal): void {
    const { start, end } = this.scanner;
    this.faults.push({
      message,
      hint,
      start: start + offset,
      end,
      ...(missingStack && { missingStack }),
    });
  }
}
