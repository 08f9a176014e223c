import { expose } from "comlink";
import { pluginsNamed } from "../../plugins.ts";
import { PLUGIN_NAMES } from "../../setup.ts";
import type { Answers } from "../sheet/answers.ts";
import type { Work } from "../sheet/edits.ts";
import type { Source } from "../sheet/sheet.ts";
import type { Opened } from "./book.ts";
import { Learner, type Lesson } from "./learner.ts";
import { Library } from "./library.ts";
import { type Finished, type Saved, saved } from "./saving.ts";

export interface FillWorker {
  /** Takes a file that the other calls may then name. */
  hold(file: string, bytes: Uint8Array): void;
  open(source: Source): Opened;
  /** Reports each column as it is done. */
  learn(work: Work, report: (answers: Answers) => void): Promise<void>;
  stop(): void;
  save(work: Work, hasFormulas: boolean): Promise<Saved>;
}

const plugins = pluginsNamed(PLUGIN_NAMES);
const library = new Library(plugins);
const learner = new Learner(plugins);
let stopper: AbortController | undefined;

async function finish(work: Work, worksheet: string | undefined): Promise<Finished> {
  const { book, sheet } = library.sheetIn(work, worksheet);
  const lessons: Lesson[] = [];
  for await (const lesson of learner.learn(book, sheet, library.tablesFor(work, book, sheet)))
    lessons.push(lesson);
  return { book, sheet, lessons };
}

expose({
  hold: (file, bytes) => library.hold(file, bytes),
  open: (source) => library.open(source).opened,
  async learn(work, report) {
    stopper = new AbortController();
    const { book, sheet } = library.sheetIn(work);
    const tables = library.tablesFor(work, book, sheet);
    for await (const { answers } of learner.learn(book, sheet, tables, stopper.signal))
      await report(answers);
  },
  stop: () => stopper?.abort(),
  async save(work, hasFormulas) {
    // The worksheet in sight, and any other that the user has edited.
    const { worksheet: current = "" } = library.open(work.source).opened;
    const edited = work.edits.flatMap(([name, edits]) => (edits.length > 0 ? name : []));
    const tables: Finished[] = [];
    for (const name of new Set([current, ...edited]))
      tables.push(await finish(work, name || undefined));
    return saved(work.source.name, tables, hasFormulas, plugins);
  },
} satisfies FillWorker);
