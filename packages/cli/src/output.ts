import { reasonOf, report } from "./errors.ts";

/** Writes a line of results to standard output. In a loop, await it, or output piles up in memory. */
export async function print(line: string): Promise<void> {
  await write(process.stdout, `${line}\n`);
}

/** Writes a line of progress or a warning to standard error. */
export async function note(line: string): Promise<void> {
  await write(process.stderr, `${line}\n`);
}

/** Settles once the text has left the process, and says whether it could be written. */
export function write(stream: NodeJS.WriteStream, text: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve) => stream.write(text, (error) => resolve(!error)));
}

/** Ends quietly when the reader of the results has gone, as in `pushvm instructions | head`. */
export function handleClosedOutput(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    process.exit(report(`cannot write to standard output: ${reasonOf(error)}`));
  });
  // The work is still worth finishing when nobody reads its progress.
  process.stderr.on("error", () => {});
}
