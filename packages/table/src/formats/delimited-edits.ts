import type { Change } from "../base/grid.ts";
import { csvCell, defused, quoted } from "./csv.ts";
import { writeMarkdownCell } from "./markdown.ts";
import { fitted, type Line, SPACES, type Span, spansOf } from "./records.ts";
import type { Edit } from "./source.ts";

export interface Placement {
  readonly line: Line;
  /** A number is the line's index among the grid's rows. */
  readonly role: "header" | "rule" | number;
}

export interface Shape {
  readonly delimiter: string;
  readonly isMarkdown: boolean;
  /** How many cells a line has, margins included. */
  readonly width: number;
  /** Which of them each column of the grid is. */
  readonly named: readonly number[];
}

/** What makes the changes in delimited text, and touches no other cell. */
export function editsOf(
  text: string,
  shape: Shape,
  placements: readonly Placement[],
  changes: readonly Change[],
): Edit[] {
  const { width, named, isMarkdown } = shape;
  const added = changes.filter(({ column }) => column === undefined);
  // One column shows no delimiter, so it gets the commonest.
  const isFirstPair = width === 1 && added.length > 0;
  const delimiter = isFirstPair ? "," : shape.delimiter;
  const written = (cell: string, old: string, isText: boolean): string => {
    if (isMarkdown) return writeMarkdownCell(cell, old.length);
    if (old.startsWith('"')) return quoted(cell);
    const plain = csvCell(cell, delimiter);
    return isText || plain !== cell || old[0] !== " " ? plain : /^ +/.exec(old)?.[0] + plain;
  };

  const edits: Edit[] = [];
  for (const { line, role } of placements) {
    const cellOf = ({ cells, name, renames }: Change): string | undefined =>
      typeof role === "number" ? cells[role] : role === "header" && renames ? name : undefined;
    if (added.length === 0 && changes.every((change) => cellOf(change) === undefined)) continue;
    const spans = fittedSpans(text, line, shape);
    const end = (spans.at(-1) as Span)[1];
    // A row may end before its last cell, which then goes first in what is added.
    let lacking = spans.length < width ? "" : undefined;
    let tail = "";
    for (const change of changes) {
      const cell = cellOf(change);
      if (change.column === undefined) {
        const own = role === "header" ? defused(change.name, delimiter) : (cell ?? "");
        tail = extended(tail, role === "rule" ? "---" : written(own, "", true), delimiter);
      } else if (cell !== undefined) {
        const span = spans[named[change.column] as number];
        const next = written(cell, span ? text.slice(...span) : "", change.isText);
        if (span) edits.push({ start: span[0], end: span[1], text: next });
        else lacking = next;
      }
    }
    if (isFirstPair && text[line.start] !== '"' && line.cells[0]?.includes(delimiter)) {
      edits.push({ start: line.start, end, text: quoted(line.cells[0]) });
    }
    if (lacking !== undefined) tail = extended("", lacking, delimiter) + tail;
    if (tail)
      edits.push({ start: end, end, text: delimiter === SPACES ? tail.replace(/ ""$/, "") : tail });
  }
  return edits;
}

/** Between spaces, an empty cell shows only at the end of its line, or in quotes. */
function extended(tail: string, cell: string, delimiter: string): string {
  return tail + delimiter + (cell === "" && delimiter === SPACES ? '""' : cell);
}

/** A list that was typed without quotes is one cell of several spans. */
function fittedSpans(text: string, line: Line, { delimiter, width }: Shape): Span[] {
  const spans = spansOf(text, line, delimiter);
  if (spans.length <= width) return spans;
  let next = 0;
  return fitted(line.cells, width, delimiter).map((cell) => {
    const first = spans[next] as Span;
    for (let length = -1; length < cell.length; )
      length += 1 + (line.cells[next++] as string).length;
    return [first[0], (spans[next - 1] as Span)[1]];
  });
}
