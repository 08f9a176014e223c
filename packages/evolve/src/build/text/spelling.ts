// The cheapest ways to write the wanted texts as pieces and constants, end to end. It is a shortest
// path: a state is how much has been written on each row, and a piece leads on if it fits on all.
import { Agenda } from "./agenda.ts";
import type { Chain } from "./chain.ts";
import { RIVAL_MARGIN } from "./chains.ts";
import { isWordy } from "./tokens.ts";

/** A constant, or the cheapest chains with one column of values. */
export type Part = string | readonly Chain[];

export interface Spelling {
  readonly parts: readonly Part[];
  readonly cost: number;
}

interface Path extends Spelling {
  readonly written: readonly number[];
}

const MOST_SPELLINGS = 4;
const MOST_PATHS = 3000;
const MOST_PARTS = 24;
const SOMETIMES_EMPTY = 0.7;

export function constantCost(text: string): number {
  let cost = 0.1;
  for (const character of text) cost += isWordy(character) ? 0.55 : 0.15;
  return cost;
}

export class Speller {
  /** The pieces, by where they can start in the first row. */
  private readonly starting: (readonly Chain[])[][];
  work = 0;

  constructor(
    private readonly wanted: readonly string[],
    private readonly joinCost: number,
  ) {
    this.starting = Array.from({ length: (wanted[0] as string).length + 1 }, () => []);
  }

  add(piece: readonly Chain[]): void {
    const text = piece[0]?.values[0] as string;
    for (const [offset, pieces] of this.starting.entries()) {
      if (this.wanted[0]?.startsWith(text, offset)) pieces.push(piece);
    }
  }

  /** The cheapest first. */
  spell(): Spelling[] {
    const agenda = new Agenda<Path>();
    const costsAt = new Map<string, number[]>();
    const found: Spelling[] = [];
    const offer = (path: Path, part: Part, cost: number, written: number[]): void => {
      const total = path.cost + cost + (path.parts.length > 0 ? this.joinCost : 0);
      const key = written.join();
      const costs = costsAt.get(key) ?? [];
      this.work += 30;
      if (costs.filter((other) => other <= total).length >= MOST_SPELLINGS) return;
      if (costs.some((other) => other + RIVAL_MARGIN < total)) return;
      costsAt.set(key, [...costs, total]);
      agenda.add(total, { parts: [...path.parts, part], cost: total, written });
    };
    agenda.add(0, { parts: [], cost: 0, written: this.wanted.map(() => 0) });
    for (let paths = 0; paths < MOST_PATHS && found.length < MOST_SPELLINGS; paths++) {
      const path = agenda.take();
      if (!path || path.cost > (found[0]?.cost ?? Infinity) + RIVAL_MARGIN) break;
      if (this.wanted.every((text, row) => text.length === path.written[row])) found.push(path);
      else if (path.parts.length < MOST_PARTS) this.extend(path, offer);
    }
    return found.sort((a, b) => a.cost - b.cost);
  }

  private extend(
    path: Path,
    offer: (path: Path, part: Part, cost: number, written: number[]) => void,
  ): void {
    const { written } = path;
    const fits = (text: unknown, row: number): boolean =>
      (this.wanted[row] as string).startsWith(text as string, written[row]);
    const pieces = this.starting[written[0] as number] ?? [];
    this.work += 4 * pieces.length;
    for (const piece of pieces) {
      const { values, cost } = piece[0] as Chain;
      if (!values.every(fits)) continue;
      const next = written.map((count, row) => count + (values[row] as string).length);
      offer(path, piece, cost + (values.includes("") ? SOMETIMES_EMPTY : 0), next);
    }
    if (typeof path.parts.at(-1) === "string") return;
    let text = "";
    for (const character of (this.wanted[0] as string).slice(written[0])) {
      text += character;
      if (!written.every((_, row) => fits(text, row))) break;
      offer(
        path,
        text,
        constantCost(text),
        written.map((count) => count + text.length),
      );
    }
  }
}
