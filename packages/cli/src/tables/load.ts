import {
  type Finding,
  type SheetOptions,
  type SheetSample,
  sampleSheet,
  type Table,
  TableError,
} from "@pushvm/table";
import { note } from "../output.ts";
import { printable } from "../printable.ts";
import { describeFinding, type TableFlags } from "./flags.ts";
import { piecesOf, type TableSource } from "./source.ts";

const MAX_WARNINGS = 20;

export interface TableFile extends Table {
  readonly name: string;
}

/** Reads a sheet's typed rows, and a sample of its open ones. */
export async function readSample(source: TableSource, options: SheetOptions): Promise<SheetSample> {
  const { text } = source;
  const sampler = sampleSheet({ ...source.options, ...options });
  if (typeof text !== "string")
    for await (const piece of piecesOf(text)) naming(source, () => sampler.push(piece));
  return naming(source, () => sampler.end(typeof text === "string" ? text : ""));
}

/** What there is to say of the file itself, once it has been read. */
export function findingsOf({ codec, workbook }: TableSource, { sheet }: TableFlags): Finding[] {
  const unused = sheet !== undefined && !workbook && "it is no workbook, so --sheet does not apply";
  const own = [codec.warning, unused].flatMap((message) =>
    message ? { message, alternatives: [] } : [],
  );
  return [...own, ...(workbook?.sheet.warnings ?? [])];
}

/** Puts the file's name, and the flags that would help, in a refusal. */
export function naming<Result>(source: TableSource, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    return refuse(source, cause);
  }
}

export function refuse({ name }: TableSource, cause: unknown): never {
  if (!(cause instanceof TableError)) throw cause;
  throw new Error(`${name}: ${describeFinding(cause)}`, { cause });
}

export async function showFindings(
  { name }: TableSource,
  findings: readonly Finding[],
): Promise<void> {
  for (const each of findings.slice(0, MAX_WARNINGS))
    await warn(`${name}: ${describeFinding(each)}`);
  if (findings.length > MAX_WARNINGS)
    await warn(`${name}: and ${findings.length - MAX_WARNINGS} more`);
}

export function warn(message: string): Promise<void> {
  return note(`warning: ${message.split("\n").map(printable).join("\n")}`);
}
