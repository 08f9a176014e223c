import { proxy } from "comlink";
import { connect } from "../../connect.ts";
import { SHEETS } from "../../examples.ts";
import { keptFile } from "../../kept/store.ts";
import type { Answers } from "../sheet/answers.ts";
import type { Work } from "../sheet/edits.ts";
import type { Source } from "../sheet/sheet.ts";
import type { Opened } from "../work/book.ts";
import type { Saved } from "../work/saving.ts";
import type { FillWorker } from "../work/worker.ts";

/** The page's side of the worker that reads, learns and writes. Its methods reject with a reason. */
export class Filler {
  readonly #worker = connect<FillWorker>(
    new Worker(new URL("../work/worker.ts", import.meta.url), { type: "module" }),
  );
  readonly #sent = new Set<string>();
  #learning: Promise<unknown> = Promise.resolve();
  #latest: Work | undefined;

  async open(source: Source): Promise<Opened> {
    await this.#send(source);
    return this.#worker.open(source);
  }

  /** Stops the learning before it. Of those that wait meanwhile, only the last is done. */
  learn(work: Work, report: (answers: Answers) => void): Promise<void> {
    this.#latest = work;
    this.#worker.stop();
    const learning = this.#learning.then(async () => {
      await this.#sendAll(work);
      if (this.#latest === work) await this.#worker.learn(work, proxy(report));
    });
    this.#learning = learning.catch(() => {});
    return learning;
  }

  async save(work: Work, hasFormulas: boolean): Promise<Saved> {
    await this.#learning;
    return this.#worker.save(work, hasFormulas);
  }

  async #sendAll({ source, edits }: Work): Promise<void> {
    const lookups = edits.flatMap(([, list]) =>
      list.flatMap((edit) => (edit.kind === "lookups" ? edit.lookups : [])),
    );
    for (const each of [source, ...lookups]) await this.#send(each);
  }

  async #send({ file, name }: Source): Promise<void> {
    if (this.#sent.has(file)) return;
    const example = SHEETS.get(file);
    const bytes = example === undefined ? await keptFile(file) : new TextEncoder().encode(example);
    if (!bytes) throw new Error(`the browser no longer has ${name}; open it again`);
    await this.#worker.hold(file, bytes);
    this.#sent.add(file);
  }
}
