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

interface Line {
  readonly indent: number;
  code: string;
  comment?: string;
}

/** Places the pieces of a valid program. A list is on one line, or else it is an indented block. */
export function layOut(pieces: readonly Piece[]): string {
  const widths = oneLineWidths(pieces);
  const lines: Line[] = [];
  /** For each open list, whether it is a block. */
  const blocks: boolean[] = [];
  let line: Line | undefined;

  for (const [index, { kind, text, breaks }] of pieces.entries()) {
    const followsOpen = pieces[index - 1]?.kind === "open";
    const isInline = blocks.at(-1) === false;
    if (kind === "close") blocks.pop();
    const indent = Math.min(blocks.length * INDENT, MAX_INDENT);
    const listWidth = widths.get(index) ?? Number.POSITIVE_INFINITY;
    const fitsOneLine = kind === "open" && indent + listWidth <= WIDTH;
    if (kind === "open") blocks.push(!isInline && !fitsOneLine);

    const width = fitsOneLine ? listWidth : text.length;
    const overflows = line && line.indent + line.code.length + 1 + width > WIDTH;
    const needsBreak = kind !== "comment" && (followsOpen || kind === "close" || overflows);
    if (!line || (!isInline && (breaks > 0 || needsBreak))) {
      if (line && breaks > 1 && !followsOpen && kind !== "close")
        lines.push({ indent: 0, code: "" });
      line = { indent, code: "" };
      lines.push(line);
    }
    if (kind === "comment") line.comment = text;
    else line.code += line.code ? ` ${text}` : text;
  }
  return render(lines);
}

/** The width of each list that holds no line break, by the index of its `(`. */
function oneLineWidths(pieces: readonly Piece[]): Map<number, number> {
  const widths = new Map<number, number>();
  const open: { index: number; offset: number }[] = [];
  let offset = 0;
  let lastBreak = 0;
  for (const [index, { kind, text, breaks }] of pieces.entries()) {
    const endsEmptyList = kind === "close" && open.at(-1)?.index === index - 1;
    if ((breaks > 0 && !endsEmptyList) || text.includes("\n")) lastBreak = index;
    if (kind === "open") open.push({ index, offset });
    const list = kind === "close" ? open.pop() : undefined;
    if (list && lastBreak <= list.index) widths.set(list.index, offset + 1 - list.offset);
    offset += text.length + 1;
  }
  return widths;
}

/** The comments after the code of neighbouring lines start in one column. */
function render(lines: readonly Line[]): string {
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
  for (const { indent, code, comment = "" } of lines) {
    const indented = " ".repeat(indent) + code;
    if (code && comment) group.push([indented, comment]);
    else {
      endGroup();
      output.push(`${indented}${comment}\n`);
    }
  }
  endGroup();
  return output.join("");
}
