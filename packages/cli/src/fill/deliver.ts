import type { ModelStream, TrainedModel } from "@pushvm/evolve";
import type { AnsweredCell } from "@pushvm/table";
import { answered, writeBack } from "../tables/answer.ts";
import { surveyed } from "../tables/survey.ts";
import type { Formulas } from "../workbooks/write.ts";
import type { Job, Learned } from "./learn.ts";
import { JsonReport, type Outcome, showStatus } from "./report.ts";

interface Ending {
  /** Is told of each typed answer that the rule does not give. */
  onTyped?(cell: AnsweredCell): void;
  /** Is asked once the table has been written. */
  outcome(): Promise<Outcome>;
  readonly isNumeric?: boolean;
}

/** Writes the filled table, if there is a `model`, and then the report. */
export async function deliver(
  job: Job,
  model: TrainedModel | undefined,
  streamOf: Learned["stream"],
  ending: Ending,
): Promise<void> {
  const { source, flags } = job;
  const report = flags.json ? new JsonReport() : undefined;
  const onCell = (cell: AnsweredCell): void =>
    cell.typed === undefined ? report?.add(cell) : ending.onTyped?.(cell);
  const isWritten = model !== undefined && (!report || flags.out !== undefined);
  if (isWritten || report) {
    const stream: ModelStream = streamOf({
      write: isWritten ? "sheet" : "nothing",
      onCell: report || ending.onTyped ? onCell : undefined,
    });
    try {
      const pieces = answered(await surveyed(source, stream), stream);
      if (isWritten) await writeBack(pieces, source, flags.out, await formulasFor(job, model));
      else for await (const _ of pieces);
    } finally {
      if (model) await job.warn(stream.warnings);
    }
  }
  const outcome = await ending.outcome();
  await showStatus(outcome, flags, ending.isNumeric);
  await report?.print(outcome);
}

async function formulasFor(job: Job, model: TrainedModel): Promise<Formulas | undefined> {
  const { flags, plugins, lookups, source } = job;
  if (!flags.formulas) return undefined;
  const { formulasOf } = await import("./formulas.ts");
  return formulasOf(model, { plugins, lookups, workbook: source.workbook?.book });
}
