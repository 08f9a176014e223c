import { detached, flat, type Text } from "./text.ts";

const PARTS_IN_A_CHUNK = 1024;

/** Joins any number of parts into a flat string, holding little more than that string meanwhile. */
export class Builder {
  private packed = "";
  private chunk = "";
  private parts = 0;

  add(part: string): void {
    this.chunk += part;
    if (++this.parts % PARTS_IN_A_CHUNK !== 0) return;
    this.packed += detached(this.chunk);
    this.chunk = "";
  }

  toString(): string {
    return detached(this.packed + this.chunk);
  }

  /** The item, given how many characters were added. */
  toText(length: number): Text {
    return flat(this.toString(), length);
  }
}
