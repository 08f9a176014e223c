// From a spelling to an expression, and whether to believe it.
import { call, type Expression, literal } from "@pushvm/expression";

import type { Task } from "../../data/task.ts";
import { formsOf } from "./forms.ts";
import { isSure } from "./glances.ts";
import { isCopyable, type Piece, type Spelling, type Written } from "./spell.ts";
import { BITS } from "./tuning.ts";
import { callOf, cellsOf, withConstants } from "./value.ts";

/** An expression, with its bits by the strategy's own reckoning, which knows how usual a pattern is. */
export interface Rule {
  readonly expression: Expression;
  readonly bits: number;
  /** It holds as a constant what may well have been copied or computed. */
  readonly isSuspect?: boolean;
  /** Of its bits, those for its values. */
  readonly valueBits?: number;
}

const isWritten = (piece: Piece | undefined): piece is Written =>
  typeof piece === "object" && "stretch" in piece;

export function writtenExpression({ value, alike, stretch }: Written): Expression {
  const { writer, casing } = alike;
  const plain = callOf(writer.operation, withConstants(value, stretch.proposal.args));
  return casing ? call(casing, plain) : plain;
}

/** One value between constants reads best as one pattern. */
function asOnePattern(pieces: readonly Piece[]): readonly Piece[] {
  const [written, ...others] = pieces.filter((piece) => typeof piece !== "string");
  if (!isWritten(written) || others.length > 0 || written.alike.casing) return pieces;
  const parts = pieces.flatMap((piece) =>
    typeof piece === "string" ? [piece] : written.stretch.parts,
  );
  const proposal = written.alike.writer.join?.(parts);
  return proposal ? [{ ...written, stretch: { ...written.stretch, proposal } }] : pieces;
}

/** What a written value rules out: its characters, on the rows where they differ. */
function evidenceOf({ start, stretch }: Written, answers: readonly string[]): number {
  const texts = answers.map((text, row) =>
    text.slice(start.offsets[row], stretch.end.offsets[row]),
  );
  return BITS.evidence.character * [...new Set(texts)].join("").length;
}

/** What is only copied is a matter of text, unless it surely is part of a value. A numeral keeps its zeros there. */
function isCopy({ value, start, stretch }: Written, answers: readonly string[]): boolean {
  const cells = cellsOf(value);
  if (isSure(value) || !value.proposal || typeof cells.values[0] !== "string") return false;
  return answers.every((text, row) => {
    const numeral = text.slice(start.offsets[row], stretch.end.offsets[row]);
    const [before, after] = String(cells.values[row]).split(numeral, 2);
    return after !== undefined && !/\d$/.test(before ?? "") && !/^[.,]?\d/.test(after);
  });
}

export function ruleOf({ pieces, paid, bits }: Spelling, task: Task): Rule | undefined {
  const { stack, values } = task.goal;
  const answers = values.map(String);
  const written = pieces.filter(isWritten);
  const evidence = written.reduce<number>(
    (sum, each) => sum + evidenceOf(each, answers),
    BITS.evidence.plain,
  );
  const spent = paid.reduce((sum, { ownBits }) => sum + ownBits, 0);
  if (written.every((each) => isCopy(each, answers)) || spent > evidence) return undefined;
  const { concat } = formsOf(task.language);
  const expression = asOnePattern(pieces)
    .map((piece) => {
      if (typeof piece === "string") return literal(stack, piece);
      return isWritten(piece) ? writtenExpression(piece) : piece.expression;
    })
    .reduce((left, right) => (concat ? call(concat, left, right) : left));
  const words = pieces.flatMap((piece) =>
    typeof piece === "string" ? (piece.match(/\d+|\p{L}+/gu) ?? []) : [],
  );
  return {
    expression,
    bits,
    valueBits: spent,
    isSuspect: words.some((word) => /\d/.test(word) || isCopyable(word, task)),
  };
}
