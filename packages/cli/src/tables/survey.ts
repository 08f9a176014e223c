import type { ModelStream } from "@pushvm/evolve";
import { answered } from "./answer.ts";
import type { TableSource } from "./source.ts";

/** Reads the table once beforehand, where the rule speaks of whole columns. */
export async function surveyed(source: TableSource, { survey }: ModelStream): Promise<TableSource> {
  if (survey) for await (const _ of answered(source, survey));
  return source;
}
