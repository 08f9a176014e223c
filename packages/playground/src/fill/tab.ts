import { find } from "../dom.ts";
import { asWork, SHEETS } from "../examples.ts";
import { beforeLeaving } from "../kept/store.ts";
import { WorkMenu } from "../kept/work-menu.ts";
import { notify } from "../notice.ts";
import { asSentence, messageOf } from "../words.ts";
import { Grid, type Place } from "./grid/grid.ts";
import { Filler } from "./session/filler.ts";
import { Session } from "./session/session.ts";
import { type Answers, shownAt } from "./sheet/answers.ts";
import type { Work } from "./sheet/edits.ts";
import { firstGap, hasHeading, NO_CELLS, targetAt } from "./sheet/sheet.ts";
import { DownloadView } from "./views/download.ts";
import { keptSource, onFile, onPastedSheet } from "./views/files.ts";
import { LookupsView } from "./views/lookups.ts";
import { NotesView } from "./views/notes.ts";
import { ReadingView } from "./views/reading.ts";
import { RuleView } from "./views/rule.ts";
import { Toolbar } from "./views/toolbar.ts";
import { VerdictView } from "./views/verdict.ts";
import type { Actions, View } from "./views/view.ts";

/** With fewer answers than this any row is as good as the next, so the focus stays. */
const ANSWERS_BEFORE_ASKING = 2;

/** Joins the open sheet to the grid and the views around it. */
export class FillTab {
  readonly #filler = new Filler();
  readonly #grid = new Grid({
    shownAt: ({ row, column }) =>
      this.#session && shownAt(this.#session.sheet, row, column, this.#session.answersAt(column)),
    typed: (place, block) => this.#type(place, block),
    renamed: (column, name) => this.#rename(column, name),
    moved: () => this.#drawViews(),
  });
  readonly #actions: Actions = {
    edit: (edit) => this.#session?.edit(edit),
    goTo: (place) => this.#grid.focus(place),
  };
  readonly #works = new WorkMenu<Work>({
    name: "fill",
    menu: find("sheets", HTMLSelectElement),
    examples: asWork(SHEETS, (_, file) => ({ source: { file, name: `${file}.csv` }, edits: [] })),
    first: "contacts",
    titleOf: ({ source }) => source.name,
    show: (work) => {
      this.#close();
      this.#show(work);
    },
  });
  readonly #verdict = new VerdictView(this.#actions);
  readonly #views: readonly View[] = [
    this.#verdict,
    new Toolbar(this.#actions, this.#grid),
    new NotesView(this.#actions),
    new RuleView(this.#actions),
    new LookupsView(this.#actions, this.#filler),
    new DownloadView(this.#filler),
    new ReadingView({
      turnTo: (work) => this.#show(work, () => this.#works.save(work)),
      startOver: (work) => this.#show(work, () => this.#works.saveAsNew(work)),
    }),
  ];
  #session: Session | undefined;
  #opening: Work | undefined;
  #ruleColumn = 0;

  constructor() {
    const panel = find("fill-panel", HTMLElement);
    onFile("open-sheet", "sheet-file", panel, (file) => this.#openFile(file, false));
    onPastedSheet((file) => this.#openFile(file, true));
    beforeLeaving(() => this.#grid.finishEditing());
    this.#works.restore();
  }

  async #openFile(file: File, isPasted: boolean): Promise<void> {
    const work = { source: { ...(await keptSource(file)), isPasted }, edits: [] };
    await this.#show(work, () => this.#works.saveAsNew(work));
    if (this.#session?.work === work) this.#grid.focus();
  }

  /** A sheet that cannot be read does not replace the one in hand. */
  async #show(work: Work, accept?: () => void): Promise<void> {
    this.#grid.finishEditing();
    this.#setOpening(work);
    this.#verdict.say("busy", "Reading", work.source.name);
    const opened = await this.#filler.open(work.source).catch(messageOf);
    if (work !== this.#opening) return;
    this.#setOpening(undefined);
    if (typeof opened === "string")
      return this.#verdict.say("bad", "Cannot read the sheet", asSentence(opened));
    accept?.();
    this.#close();
    this.#session = new Session(work, opened, this.#filler, {
      edited: (edited) => {
        this.#works.save(edited);
        this.#draw();
      },
      learned: (answers) => this.#learned(answers),
      failed: (cause) => this.#verdict.say("bad", "Not filled", asSentence(cause)),
    });
    const { sheet } = this.#session;
    const column = sheet.targets[0]?.column ?? 0;
    this.#grid.show(sheet);
    this.#grid.lead({ row: firstGap(sheet, column), column });
  }

  /** What was typed meanwhile would belong to neither sheet. */
  #setOpening(work: Work | undefined): void {
    this.#opening = work;
    for (const id of ["sheet-tools", "grid", "filling"])
      find(id, HTMLElement).inert = work !== undefined;
  }

  #close(): void {
    this.#session?.close();
    this.#session = undefined;
    this.#grid.show(NO_CELLS);
  }

  #type({ row, column }: Place, block: string[][]): void {
    const before = this.#session?.sheet.columns[column]?.[row];
    if (block.flat().length === 1 && block[0]?.[0] === before) return;
    this.#session?.edit({ kind: "cells", row, column, block });
  }

  #rename(column: number, name: string): void {
    if (!name) notify("A column needs a heading.");
    else if (this.#session && hasHeading(this.#session.sheet, name, column))
      notify(`There is already a column “${name}”.`);
    else this.#session?.edit({ kind: "heading", column, name });
  }

  #learned({ ask, column, examples }: Answers): void {
    this.#draw();
    const isAsking = ask !== undefined && examples >= ANSWERS_BEFORE_ASKING;
    if (isAsking && column === this.#grid.place.column && this.#grid.isAtRest)
      this.#grid.lead({ row: ask, column });
  }

  #draw(): void {
    if (this.#session) this.#grid.show(this.#session.sheet);
    this.#drawViews();
  }

  #drawViews(): void {
    const session = this.#session;
    if (!session || this.#opening) return;
    const { sheet } = session;
    const { place } = this.#grid;
    const target =
      targetAt(sheet, place.column) ?? targetAt(sheet, this.#ruleColumn) ?? sheet.targets[0];
    this.#ruleColumn = target?.column ?? 0;
    for (const view of this.#views) view.draw({ session, place, target });
  }
}
