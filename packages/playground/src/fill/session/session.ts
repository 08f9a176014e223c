import { messageOf } from "../../words.ts";
import type { Answers } from "../sheet/answers.ts";
import { type Edit, editsIn, type Work } from "../sheet/edits.ts";
import { History } from "../sheet/history.ts";
import { type Sheet, targetAt } from "../sheet/sheet.ts";
import type { Opened } from "../work/book.ts";
import type { Filler } from "./filler.ts";

export interface Listener {
  edited(work: Work): void;
  learned(answers: Answers): void;
  failed(cause: string): void;
}

/** An open sheet: its edits, and what has been learned of it. Each edit starts the learning anew. */
export class Session {
  readonly opened: Opened;
  readonly history: History;
  readonly #filler: Filler;
  readonly #listener: Listener;
  /** While a column is learned again its last answers stay, so that the grid does not flicker. */
  readonly #answers = new Map<number, Answers>();
  #awaited = new Set<number>();
  #learning: Promise<void> = Promise.resolve();
  #work: Work;

  constructor(work: Work, opened: Opened, filler: Filler, listener: Listener) {
    this.opened = opened;
    this.history = new History(opened.cells, editsIn(work, opened.worksheet));
    this.#work = work;
    this.#filler = filler;
    this.#listener = listener;
    this.#learn();
  }

  get work(): Work {
    return this.#work;
  }

  get sheet(): Sheet {
    return this.history.sheet;
  }

  answersAt(column: number): Answers | undefined {
    return targetAt(this.sheet, column) && this.#answers.get(column);
  }

  isLearning(column: number): boolean {
    return this.#awaited.has(column);
  }

  /** Resolves when every column has the answers for the last edit. */
  async settled(): Promise<void> {
    const learning = this.#learning;
    await learning;
    if (learning !== this.#learning) await this.settled();
  }

  edit(edit: Edit): void {
    this.history.add(edit);
    this.#changed();
  }

  /** Gives the edit that was undone or redone, if there was one. */
  travel(direction: "undo" | "redo"): Edit | undefined {
    const edit = this.history[direction]();
    if (edit) this.#changed();
    return edit;
  }

  /** Nothing that is still being learned will be reported. */
  close(): void {
    this.#awaited = new Set();
  }

  #changed(): void {
    const edits = new Map(this.#work.edits).set(this.opened.worksheet ?? "", this.history.edits);
    this.#work = { ...this.#work, edits: [...edits] };
    this.#learn();
    this.#listener.edited(this.#work);
  }

  #learn(): void {
    const awaited = new Set(this.sheet.targets.map(({ column }) => column));
    this.#awaited = awaited;
    const report = (answers: Answers): void => {
      if (awaited !== this.#awaited) return;
      awaited.delete(answers.column);
      this.#answers.set(answers.column, answers);
      this.#listener.learned(answers);
    };
    this.#learning = this.#filler.learn(this.#work, report).catch((thrown) => {
      if (awaited !== this.#awaited) return;
      for (const column of awaited) this.#answers.delete(column);
      this.#listener.failed(messageOf(thrown));
    });
  }
}
