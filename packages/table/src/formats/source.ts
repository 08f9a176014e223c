/** New text for a range of `Source.text`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const NOISE = /\r\n?|(?<=^|[\r\n])\uFEFF+/g;
const OPENING_FENCE = /^(\s*)(```.*)/;

/**
 * A table's text with `\n` line ends, and without what saving, joining and pasting leave around it.
 * It knows what it dropped, so that an edit leaves all the rest of the original as it was.
 */
export class Source {
  readonly text: string;
  readonly isFenced: boolean = false;
  /** Offsets in `text`, in order, each with how much had been dropped up to it. */
  private readonly offsets: number[] = [];
  private readonly dropped: number[] = [];
  private fence = { offset: 0, length: 0 };

  constructor(
    readonly original: string,
    isStart = true,
  ) {
    let total = 0;
    const drop = (noise: string, offset: number): string => {
      const kept = noise[0] === "\r" ? "\n" : "";
      this.offsets.push(offset - total + kept.length);
      total += noise.length - kept.length;
      this.dropped.push(total);
      return kept;
    };
    const isClean = !original.includes("\r") && !original.includes("\uFEFF");
    const text = isClean ? original : original.replace(NOISE, drop);
    this.text = text.slice(0, text.length - (/\cZ\n?$/.exec(text.slice(-2))?.[0].length ?? 0));

    const [, before = "", fence] = (isStart && OPENING_FENCE.exec(this.text)) || [];
    if (fence === undefined) return;
    this.isFenced = true;
    this.fence = { offset: before.length, length: fence.length };
    // The opening fence leaves its line behind, so that the rows keep their numbers.
    this.text = this.text.replace(OPENING_FENCE, "$1").replace(/\n```\s*$/, "");
  }

  originalOffset(offset: number): number {
    const { offsets, dropped, fence } = this;
    const unfenced = offset + (offset > fence.offset ? fence.length : 0);
    let [low, high] = [0, offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((offsets[middle] as number) <= unfenced) low = middle + 1;
      else high = middle;
    }
    return unfenced + (dropped[low - 1] ?? 0);
  }

  /** The first `length` characters of the original, edited. */
  edited(edits: Edit[], length: number): string {
    const parts: string[] = [];
    let done = 0;
    for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
      parts.push(this.original.slice(done, this.originalOffset(start)), text);
      done = this.originalOffset(end);
    }
    return parts.join("") + this.original.slice(done, length);
  }
}
