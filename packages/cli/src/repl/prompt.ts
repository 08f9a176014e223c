import { type CompleterResult, createInterface, type Interface } from "node:readline";
import { addToHistory, HISTORY_SIZE, readHistory } from "./history.ts";
import { hidingSeparators, restoreSeparators } from "./separators.ts";

interface Handlers {
  complete(line: string): CompleterResult;
  /** Ctrl-C was pressed, and has dropped any text that was typed. */
  interrupt(hadText: boolean): void;
}

/** Lines from a pipe, or from a terminal with editing. It listens for Ctrl-C even during a run. */
export class Prompt {
  readonly isTerminal: boolean = process.stdin.isTTY === true;
  private readonly output = process.stdout.isTTY ? process.stdout : process.stderr;
  private readonly readline: Interface;
  /** Lines that were pasted or typed ahead. */
  private queue: string[] = [];
  private isClosed = false;
  private wake = (): void => {};

  constructor({ complete, interrupt }: Handlers) {
    this.readline = createInterface({
      input: hidingSeparators(process.stdin),
      crlfDelay: Number.POSITIVE_INFINITY,
      ...(this.isTerminal && {
        output: this.output,
        terminal: true,
        completer: complete,
        history: readHistory(),
        historySize: HISTORY_SIZE,
      }),
    });
    this.readline.on("line", (hidden) => {
      const line = restoreSeparators(hidden);
      if (this.isTerminal) addToHistory(line);
      // A pipe may be endless, so it waits until these lines have run.
      else this.readline.pause();
      this.queue.push(line);
      this.wake();
    });
    this.readline.on("close", () => {
      this.isClosed = true;
      this.wake();
    });
    this.readline.on("SIGINT", () => {
      const hadText = this.readline.line !== "";
      // Ctrl-E and then Ctrl-U: go to the end, and delete back to the start.
      if (hadText) for (const name of "eu") this.readline.write(null, { ctrl: true, name });
      this.output.write("^C\n");
      this.queue = [];
      interrupt(hadText);
      this.wake();
    });
    // Readline stays paused after Ctrl-Z and `fg`, which would end the process.
    this.readline.on("SIGCONT", () => this.readline.prompt(true));
  }

  async *lines(label: () => string): AsyncGenerator<string> {
    while (this.queue.length > 0 || !this.isClosed) {
      const line = this.queue.shift();
      if (line === undefined) await this.ask(label());
      else if (line.includes("\0")) throw new Error("the input is not UTF-8 text; try :load FILE");
      else yield line;
    }
    if (this.isTerminal) this.output.write("\n");
  }

  close(): void {
    this.readline.close();
    // A pipe that stays open would keep the process alive.
    process.stdin.destroy();
  }

  private ask(label: string): Promise<void> {
    this.readline.setPrompt(label);
    if (this.isTerminal) this.readline.prompt(true);
    else this.readline.resume();
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }
}
