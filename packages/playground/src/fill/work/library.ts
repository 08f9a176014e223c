import type { Plugin } from "@pushvm/core";
import type { FillOptions } from "@pushvm/evolve";
import { readLookup, TableError } from "@pushvm/table";
import { editsIn, type Work } from "../sheet/edits.ts";
import { editedSheet } from "../sheet/history.ts";
import { type Sheet, type Source, tableName } from "../sheet/sheet.ts";
import { type Book, openBook, optionsOf, textWith } from "./book.ts";

export type Tables = Required<Pick<FillOptions, "lookups" | "neighbours">>;

/** The files that the page has sent, and the tables that have been opened in them. */
export class Library {
  readonly #files = new Map<string, Uint8Array>();
  readonly #books = new Map<string, Book>();
  readonly #plugins: readonly Plugin[];

  constructor(plugins: readonly Plugin[]) {
    this.#plugins = plugins;
  }

  hold(file: string, bytes: Uint8Array): void {
    this.#files.set(file, bytes);
  }

  open(source: Source): Book {
    const keyAt = (worksheet?: string): string =>
      JSON.stringify([source.file, source.hasHeadings, worksheet]);
    const book =
      this.#books.get(keyAt(source.worksheet)) ??
      openBook(this.#files.get(source.file) as Uint8Array, source);
    this.#books.set(keyAt(source.worksheet), book).set(keyAt(book.opened.worksheet), book);
    return book;
  }

  /** One of the work's worksheets, with its edits. */
  sheetIn(work: Work, worksheet = work.source.worksheet): { book: Book; sheet: Sheet } {
    const book = this.open({ ...work.source, worksheet });
    return { book, sheet: editedSheet(book.opened.cells, editsIn(work, book.opened.worksheet)) };
  }

  /** Where a rule may look values up: the tables that were added, and the workbook's other sheets. */
  tablesFor(work: Work, { opened }: Book, { lookups }: Sheet): Tables {
    const added = lookups.map((source) => {
      const book = this.open(source);
      return { name: tableName(source), text: book.text, ...optionsOf(book) };
    });
    const neighbours = opened.worksheets
      .filter((name) => name !== opened.worksheet && !added.some((each) => each.name === name))
      .flatMap((name) => this.#neighbour(work, name));
    return { lookups: added, neighbours };
  }

  /** None for a sheet that holds no table, such as a cover. */
  #neighbour(work: Work, name: string): Tables["neighbours"] {
    try {
      const { book, sheet } = this.sheetIn(work, name);
      const [text, options] = [textWith(book, sheet.names, sheet.columns), optionsOf(book)];
      readLookup(name, text, { ...options, plugins: this.#plugins });
      return [{ name, text, ...options }];
    } catch (thrown) {
      if (thrown instanceof TableError) return [];
      throw thrown;
    }
  }
}
