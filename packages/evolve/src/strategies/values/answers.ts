// The wanted texts, and places in them.
import { BITS } from "./tuning.ts";

/** How much has been written on each row. There is one object for each place. */
export interface Place {
  readonly offsets: readonly number[];
  /** On no row is it inside a number or a word. */
  readonly isBetweenWords: boolean;
}

/** Text that comes next on every row. */
export interface Constant {
  readonly text: string;
  readonly end: Place;
}

const INSIDE = /^(?:\d\d|\p{L}\p{Ll})$/u;
const TOKEN = /^(?:\d+|\p{L}\p{Ll}*|.)/su;
/** What may stand between two fields of a pattern: so many words or marks, and no digit. */
const LONGEST_GAP = 5;

export function constantBits(text: string): number {
  const [letters = 0, digits = 0] = [/\p{L}/gu, /\d/g].map((kind) => text.match(kind)?.length);
  return BITS.letter * letters + BITS.digit * digits + BITS.mark * (text.length - letters - digits);
}

export class Answers {
  readonly lowered: readonly string[];
  readonly start: Place;
  readonly end: Place;
  private readonly places = new Map<string, Place>();

  constructor(readonly texts: readonly string[]) {
    this.lowered = texts.map((text) => text.toLowerCase());
    this.start = this.at(texts.map(() => 0));
    this.end = this.at(texts.map(({ length }) => length));
  }

  at(offsets: readonly number[]): Place {
    const key = offsets.join();
    const place = this.places.get(key) ?? {
      offsets,
      isBetweenWords: offsets.every(
        (offset, row) => !INSIDE.test(this.texts[row]?.slice(offset - 1, offset + 1) ?? ""),
      ),
    };
    this.places.set(key, place);
    return place;
  }

  /** The place after these pieces, if each comes next on its row. */
  after({ offsets }: Place, pieces: readonly string[]): Place | undefined {
    const fits = this.texts.every((text, row) =>
      text.startsWith(pieces[row] as string, offsets[row]),
    );
    return fits
      ? this.at(offsets.map((offset, row) => offset + (pieces[row] as string).length))
      : undefined;
  }

  /** The next number, word or mark, if it is the same on every row. */
  constantAt(place: Place): Constant | undefined {
    const text = TOKEN.exec(this.texts[0]?.slice(place.offsets[0]) ?? "")?.[0];
    const end =
      text &&
      this.after(
        place,
        this.texts.map(() => text),
      );
    return text && end ? { text, end } : undefined;
  }

  gapsAt(place: Place): Constant[] {
    const gaps: Constant[] = [];
    for (let next = this.constantAt(place); next && !/\d/.test(next.text); ) {
      gaps.push({ text: (gaps.at(-1)?.text ?? "") + next.text, end: next.end });
      next = gaps.length < LONGEST_GAP ? this.constantAt(next.end) : undefined;
    }
    return gaps;
  }
}
