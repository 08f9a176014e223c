import type { TokenKind } from "./scanner.ts";

const WIDTH = 80;
const INDENT = 2;
/** Deeper lists are not indented further, which leaves room for code and keeps the size linear. */
const MAX_INDENT = 40;

/** A token as it will be written. */
export interface Piece {
  readonly kind: TokenKind;
  readonly text: string;
  /** The line breaks before it in the source. */
  readonly breaks: number;
}

class Line {
  readonly words: string[] = [];
  comment = "";
  /** The column at which the next word would start. */
  end: number;

  constructor(readonly indent: number) {
    this.end = indent;
  }

  add({ kind, text }: Piece): void {
    if (kind === "comment") this.comment = text;
    else this.words.push(text);
    this.end += text.length + 1;
  }
}

/** Lays out a valid program. It reads the pieces twice rather than hold millions of them. */
export function layOut(pieces: () => Iterable<Piece>): string {
  return render(breakLines(pieces(), oneLineWidths(pieces())));
}

/** The width of each list on one line, in the order of their `(`; too wide if it holds a break. */
function oneLineWidths(pieces: Iterable<Piece>): number[] {
  const widths: number[] = [];
  const open: { list: number; start: number }[] = [];
  let offset = 0;
  let followsOpen = false;
  for (const { kind, text, breaks } of pieces) {
    const endsEmptyList = kind === "close" && followsOpen;
    if ((breaks > 0 && !endsEmptyList) || text.includes("\n")) offset += WIDTH;
    if (kind === "open") open.push({ list: widths.push(0) - 1, start: offset });
    const closed = kind === "close" ? open.pop() : undefined;
    if (closed) widths[closed.list] = offset + 1 - closed.start;
    offset += text.length + 1;
    followsOpen = kind === "open";
  }
  return widths;
}

/** A list is on one line, or else it is an indented block. */
function* breakLines(pieces: Iterable<Piece>, listWidths: readonly number[]): Generator<Line> {
  /** For each open list, whether it is a block. */
  const blocks: boolean[] = [];
  let lists = 0;
  let followsOpen = false;
  let line: Line | undefined;
  for (const piece of pieces) {
    const { kind, text, breaks } = piece;
    const isInline = blocks.at(-1) === false;
    if (kind === "close") blocks.pop();
    const indent = Math.min(blocks.length * INDENT, MAX_INDENT);
    let width = text.length;
    if (kind === "open") {
      const listWidth = listWidths[lists++] as number;
      const fits = indent + listWidth <= WIDTH;
      if (fits) width = listWidth;
      blocks.push(!isInline && !fits);
    }

    line ??= new Line(indent);
    const isAtEdge = followsOpen || kind === "close";
    const needsBreak = kind !== "comment" && (isAtEdge || line.end + width > WIDTH);
    if (line.end > line.indent && !isInline && (breaks > 0 || needsBreak)) {
      yield line;
      if (breaks > 1 && !isAtEdge) yield new Line(0);
      line = new Line(indent);
    }
    line.add(piece);
    followsOpen = kind === "open";
  }
  if (line) yield line;
}

/** The comments after the code of neighbouring lines start in one column. */
function render(lines: Iterable<Line>): string {
  const output: string[] = [];
  let group: [code: string, comment: string][] = [];
  const endGroup = (): void => {
    const column = group.reduce(
      (widest, [code]) => (code.length > WIDTH ? widest : Math.max(widest, code.length)),
      0,
    );
    for (const [code, comment] of group) output.push(`${code.padEnd(column)}  ${comment}\n`);
    group = [];
  };
  for (const { indent, words, comment } of lines) {
    const indented = " ".repeat(indent) + words.join(" ");
    if (words.length > 0 && comment) group.push([indented, comment]);
    else {
      endGroup();
      output.push(`${indented}${comment}\n`);
    }
  }
  endGroup();
  return output.join("");
}
