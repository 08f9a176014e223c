import { distance } from "fastest-levenshtein";

/** A part of a formula's text, as string indices. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A problem, before it is shown in its formula. */
export class Fault extends Error {
  constructor(
    problem: string,
    readonly span: Span,
    readonly hint?: string,
  ) {
    super(problem);
  }
}

/** How much of a long line is shown on each side of the place. */
const MARGIN = 50;

function excerpt(text: string, { start, end }: Span): string[] {
  const visible = (part: string): string[] => [...part.replace(/(?!\n)\p{C}/gu, " ")];
  const before = visible(text.slice(Math.max(0, start - MARGIN), start).replace(/^.*\n/s, ""));
  const after = visible(text.slice(start, start + MARGIN).replace(/\n.*/s, ""));
  const marks = "^".repeat(Math.max(1, Math.min(end - start, after.length)));
  return [`  ${[...before, ...after].join("")}`, `  ${" ".repeat(before.length)}${marks}`];
}

/** Text that is no formula. Its message has the problem, the place with a mark under it, and the hint. */
export class FormulaError extends SyntaxError {
  override readonly name = "FormulaError";
  readonly problem: string;
  readonly hint: string | undefined;
  /** The faulty part of the text, as a string index and a length. */
  readonly offset: number;
  readonly length: number;

  constructor(text: string, problem: string, span: Span, hint?: string) {
    super([problem, ...excerpt(text, span), ...(hint ? [hint] : [])].join("\n"));
    this.problem = problem;
    this.hint = hint;
    this.offset = span.start;
    this.length = span.end - span.start;
  }
}

/** A name without what people vary: its case, spaces and underscores. */
export const loosely = (name: string): string => name.toLowerCase().replace(/[\s_]+/g, "");

/** The name that was most likely meant, if one is near. */
export function nearest(name: string, names: Iterable<string>): string | undefined {
  const typed = loosely(name).slice(0, 100);
  const sorted = (word: string): string => [...word].sort().join("");
  const gaps = [...names].map((each) => {
    const other = loosely(each).slice(0, 100);
    const isPart = typed.length > 2 && other.includes(typed);
    const isSlip = sorted(typed) === sorted(other);
    return { each, gap: Math.min(distance(typed, other), isPart || isSlip ? 1.5 : Infinity) };
  });
  const [best] = gaps.sort((a, b) => a.gap - b.gap);
  return best && best.gap <= Math.min(typed.length - 1, Math.max(1.5, typed.length / 3))
    ? best.each
    : undefined;
}

/** `a, b and c`, cut short if it is long. */
export function listed(words: readonly string[], last = "and"): string {
  const shown = words.length > 12 ? [...words.slice(0, 10), `${words.length - 10} more`] : words;
  return shown.length < 2
    ? shown.join("")
    : `${shown.slice(0, -1).join(", ")} ${last} ${shown.at(-1)}`;
}
