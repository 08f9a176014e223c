// The cheapest ways to write the wanted texts as pieces and constants, end to end. It is a shortest
// path: a state is how much has been written on each row, and a piece leads on if it fits on all.
import { argumentBits } from "../../../price/constants.ts";
import { Agenda } from "../terms/agenda.ts";
import { type Column, RIVAL_BITS, workOf } from "../terms/chain.ts";
import { excerpt, tokensOf } from "../terms/tokens.ts";
import { copyable, seam, unproven, untidy } from "./pieces.ts";

export type Part = string | Column;

export interface Spelling {
  readonly parts: readonly Part[];
  readonly bits: number;
  /** How many of them are for signs of coincidence. */
  readonly suspicion: number;
}

interface Path extends Spelling {
  readonly written: readonly number[];
}

const MOST_SPELLINGS = 4;
const MOST_PATHS = 3000;
const MOST_PARTS = 24;
const LONGEST_CONSTANT = 200;
/** Beyond this, a spelling is taken for a coincidence, and no answer is better. */
const MOST_SUSPICION = 12;
const WORK = { offer: 60, piece: 4 };

export class Speller {
  /** The pieces, by where they can start in the first row. */
  private readonly starting = new Map<number, Column[]>();
  private readonly givenWords: readonly (readonly string[])[];
  /** Since it was last reset. */
  work = 0;

  constructor(
    private readonly wanted: readonly string[],
    private readonly given: readonly string[],
    private readonly concatBits: number,
  ) {
    this.givenWords = given.map((text) => tokensOf(excerpt(text)));
  }

  add(piece: Column): void {
    const [first = ""] = this.wanted;
    const text = piece.values[0] as string;
    for (let offset = first.indexOf(text); offset >= 0; ) {
      this.work += WORK.piece;
      const pieces = this.starting.get(offset);
      if (pieces) pieces.push(piece);
      else this.starting.set(offset, [piece]);
      offset = offset < first.length ? first.indexOf(text, offset + 1) : -1;
    }
  }

  /** The cheapest first. */
  spell(): Spelling[] {
    const agenda = new Agenda<Path>();
    const bitsAt = new Map<string, number[]>();
    const found: Spelling[] = [];
    agenda.add(0, { parts: [], bits: 0, suspicion: 0, written: this.wanted.map(() => 0) });
    for (let paths = 0; paths < MOST_PATHS && found.length < MOST_SPELLINGS; paths++) {
      const path = agenda.take();
      if (!path || path.bits > (found[0]?.bits ?? Infinity) + RIVAL_BITS) break;
      if (this.wanted.every((text, row) => text.length === path.written[row])) found.push(path);
      else if (path.parts.length < MOST_PARTS) {
        for (const next of this.longer(path)) {
          const key = next.written.join();
          const others = bitsAt.get(key) ?? [];
          const isOutdone =
            others.filter((bits) => bits <= next.bits).length >= MOST_SPELLINGS ||
            others.some((bits) => bits + RIVAL_BITS < next.bits);
          if (isOutdone || next.suspicion > MOST_SUSPICION) continue;
          bitsAt.set(key, [...others, next.bits]);
          agenda.add(next.bits, next);
        }
      }
    }
    return found.sort((a, b) => a.bits - b.bits);
  }

  private *longer({ parts, bits, suspicion, written }: Path): Generator<Path> {
    const { wanted } = this;
    const fits = (text: unknown, row: number): boolean =>
      (wanted[row] as string).startsWith(text as string, written[row]);
    const joint = seam(wanted, this.given, written);
    if (suspicion + joint > MOST_SUSPICION) return;
    const path = (part: Part, own: number, doubt: number): Path => {
      this.work += WORK.offer + (typeof part === "string" ? 0 : 4 * workOf(part.values));
      const lengthOn = (row: number): number =>
        (typeof part === "string" ? part : (part.values[row] as string)).length;
      return {
        parts: [...parts, part],
        bits: bits + (parts.length > 0 ? this.concatBits : 0) + own + joint + doubt,
        suspicion: suspicion + joint + doubt,
        written: written.map((count, row) => count + lengthOn(row)),
      };
    };
    const pieces = this.starting.get(written[0] as number) ?? [];
    this.work += WORK.piece * pieces.length;
    for (const piece of pieces) {
      if (piece.values.every(fits)) yield path(piece, piece.bits + untidy(piece), unproven(piece));
    }
    if (typeof parts.at(-1) === "string") return;
    let text = "";
    for (const character of (wanted[0] as string).slice(written[0])) {
      text += character;
      if (text.length > LONGEST_CONSTANT || !written.every((_, row) => fits(text, row))) break;
      yield path(text, argumentBits(text, "filler") + copyable(text, this.givenWords), 0);
    }
  }
}
