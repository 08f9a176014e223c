// The dialogue of `fill --ask`: one row at a time, until the answers settle the rule.
import { createInterface } from "node:readline";
import { readCells, streamTable, TableError } from "@pushvm/table";
import { messageOf } from "../errors.ts";
import { interruption } from "../evolve/interrupt.ts";
import { note } from "../output.ts";
import { printable } from "../printable.ts";
import { type Job, type Learned, learn, readSheetOf } from "./learn.ts";
import { showRule } from "./report.ts";

/** A search that finds nothing must not keep the next question waiting. */
const LIMITS = { generations: 0, time: 3 };

export interface Dialogue {
  /** The table, with the answers that were given. */
  readonly text: string;
  /** What those teach. There is none after Ctrl-C, or with no answer at all. */
  readonly lesson?: Learned;
}

/** Gives each line that is typed, and `undefined` at the end of the input or at Ctrl-C. */
function openPrompt(): { ask(prompt: string): Promise<string | undefined>; close(): void } {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const lines = terminal[Symbol.asyncIterator]();
  let isOpen = true;
  terminal.on("close", () => {
    isOpen = false;
  });
  terminal.on("SIGINT", () => process.kill(process.pid, "SIGINT"));
  interruption().addEventListener("abort", () => terminal.close());
  return {
    async ask(prompt) {
      terminal.setPrompt(prompt);
      if (isOpen) terminal.prompt();
      else process.stderr.write(prompt);
      const { value } = await lines.next();
      if (value === undefined || !process.stdin.isTTY) await note("");
      return value;
    },
    close: () => terminal.close(),
  };
}

function withColumns(text: string, names: readonly string[], { plugins, source }: Job): string {
  const outputs = names.map((name) => ({ name, stack: "FLOAT" }));
  return streamTable({
    ...source.options,
    plugins,
    inputs: [],
    outputs,
    write: "sheet",
    answer: () => [],
  }).end(text);
}

function guessesFor(
  row: number,
  text: string,
  lesson: Learned | undefined,
): Map<string, string | null> {
  const guesses = new Map<string, string | null>();
  lesson
    ?.stream({
      write: "nothing",
      onCell: (cell) => cell.row === row && guesses.set(cell.column, cell.text),
    })
    .end(text);
  return guesses;
}

/** `start` is the whole table. */
export async function converse(given: Job, start: string): Promise<Dialogue> {
  const { time, generations } = given.flags;
  const limits = time === undefined && generations === undefined ? LIMITS : {};
  const output = (await readSheetOf(given)).dataset.outputs.map(({ name }) => name);
  const flags = { ...given.flags, ...limits, output };
  const ignore: number[] = [];
  const prompt = openPrompt();
  let [text, lastGood] = [withColumns(start, output, given), ""];
  let lesson: Learned | undefined;

  /** The table with one more row's answers, or `undefined` if the user has ended the dialogue. */
  async function askAbout(row: number): Promise<string | undefined> {
    const { names, rows } = readCells(text);
    const at = rows.findIndex(({ number }) => number === row);
    const cells = rows[at]?.cells ?? [];
    const shown = names.flatMap((name, column) =>
      output.includes(name) ? [] : `${name} = ${cells[column]}`,
    );
    await note(printable(`Row ${row}: ${shown.join(", ")}`));
    const guesses = guessesFor(row, text, lesson);
    ignore.push(row);
    for (const name of output) {
      const column = names.indexOf(name);
      if (lesson ? !guesses.has(name) : cells[column]?.trim()) continue;
      const guess = guesses.get(name) ?? "";
      const line = await prompt.ask(printable(`  ${name}${guess && ` [${guess}]`}: `));
      if (line === undefined) return undefined;
      text = readCells(text).withCell(at, column, line === "" ? guess : line);
    }
    return text;
  }

  try {
    for (;;) {
      const job = { ...given, flags, source: { ...given.source, text } };
      let next: number | null | undefined;
      try {
        const sheet = await readSheetOf(job);
        const formula = lesson?.formula;
        if (sheet.dataset.rows.length > 0)
          lesson = await learn(job, sheet, { previous: lesson, ignore });
        if (lesson?.rule && lesson.formula !== formula) await showRule(lesson.formula ?? "");
        next = lesson ? lesson.ask : sheet.unlabelledNumbers.find((row) => !ignore.includes(row));
        lastGood = text;
      } catch (thrown) {
        if (!lastGood || !((thrown as Error).cause instanceof TableError)) throw thrown;
        // An answer that the column cannot hold is asked for again.
        await note(printable(messageOf(thrown)));
        [text, next] = [lastGood, ignore.pop()];
      }
      if (interruption().aborted) return { text };
      if (next === null || next === undefined) return { text, lesson };
      if (lesson?.doubts[0]) await note(printable(lesson.doubts[0]));
      const before = text;
      if ((await askAbout(next)) !== undefined) continue;
      return interruption().aborted || text !== before ? { text } : { text, lesson };
    }
  } finally {
    prompt.close();
  }
}
