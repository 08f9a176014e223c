import type { AnyMachine } from "../machine/machine.ts";

const OPEN_BRACKET = /^\w*\[[^\]]*$/;

/** Collects lines until their parentheses and brackets close. */
export class Entry {
  /** It holds nothing but comments and white space. */
  isBlank = true;
  private lines: string[] = [];
  private depth = 0;
  /** A literal that the next line may finish. All else is scanned only once. */
  private unfinished = "";

  constructor(private readonly machine: AnyMachine) {}

  get isOpen(): boolean {
    return this.depth > 0 || this.unfinished !== "";
  }

  add(line: string): void {
    this.lines.push(line);
    const text = `${this.unfinished}${line}\n`;
    this.unfinished = "";
    for (const { kind, start, end } of this.machine.tokens(text)) {
      this.isBlank &&= kind === "comment";
      if (kind === "open") this.depth++;
      // No later line can mend a `)` too many.
      if (kind === "close" && --this.depth < 0) return;
      if (kind === "invalid" && end === text.length && OPEN_BRACKET.test(text.slice(start))) {
        this.unfinished = text.slice(start);
      }
    }
  }

  /** Gives the text so far, and starts afresh. */
  take(): string {
    const text = this.lines.join("\n");
    this.isBlank = true;
    this.lines = [];
    this.depth = 0;
    this.unfinished = "";
    return text;
  }
}
