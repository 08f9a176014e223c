// Node 24's readline ends a line at U+2028 and U+2029, which a string may hold. They travel through it
// as lone surrogates, which no decoded input has.
import { type Readable, Transform } from "node:stream";
import type { ReadStream } from "node:tty";

/** The text of a pipe or terminal, for readline. */
export function hidingSeparators(input: ReadStream): Readable {
  const hiding = new Transform({
    // Strings must stay strings: a lone surrogate has no UTF-8.
    objectMode: true,
    highWaterMark: 1,
    transform: (text: string, _, done) =>
      done(null, text.replaceAll("\u2028", "\udc28").replaceAll("\u2029", "\udc29")),
  });
  if (input.isTTY) Object.assign(hiding, { setRawMode: input.setRawMode.bind(input) });
  return input.setEncoding("utf8").pipe(hiding);
}

export function restoreSeparators(line: string): string {
  // With the flag `u`, half of a real pair does not match.
  return line.replace(/\udc28/gu, "\u2028").replace(/\udc29/gu, "\u2029");
}
