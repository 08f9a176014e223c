import { checkModel, streamModel, type TrainedModel } from "@pushvm/evolve";
import { UsageError } from "../errors.ts";
import { findingsOf, naming } from "../tables/load.ts";
import { deliver } from "./deliver.ts";
import type { Job } from "./learn.ts";
import { type Outcome, showRule } from "./report.ts";

/** Fills by a saved model. The table's typed answers are checked against it. */
export async function fillWithModel(job: Job, saved: TrainedModel): Promise<void> {
  const { source, plugins, flags } = job;
  const model = withOutputsNamed(saved, flags.output);
  const options = { ...source.options, plugins, lookups: [...job.lookups, ...job.neighbours] };
  const { formula } = naming(source, () => streamModel(model, options));
  await showRule(formula ?? model.program);
  const exceptions: Outcome["exceptions"][number][] = [];
  await deliver(job, model, (more) => streamModel(model, { ...options, ...more }), {
    onTyped: ({ row, column, typed = "", text }) =>
      exceptions.push({ row, column, actual: typed, expected: text }),
    async outcome() {
      await job.warn(findingsOf(source, flags));
      const isDoubted = exceptions.length > 0 && !model.score;
      const doubts = [
        ...checkModel(model, { plugins }).map((warning) => `${warning.replace(/^t/, "T")}.`),
        ...(isDoubted ? ["The model does not give all the answers that are typed here."] : []),
      ];
      return {
        status: doubts.length > 0 ? "unsure" : "sure",
        formula,
        doubts,
        ask: null,
        exceptions,
      };
    },
  });
}

function withOutputsNamed(model: TrainedModel, names: readonly string[] | undefined): TrainedModel {
  if (!names) return model;
  if (names.length !== model.outputs.length) {
    throw new UsageError(
      `--output must name each of the model's outputs, and it has ${model.outputs.length}`,
    );
  }
  const renamed = <Column extends { name: string }>(column: Column): Column => ({
    ...column,
    name: names[model.outputs.findIndex(({ name }) => name === column.name)] ?? column.name,
  });
  return { ...model, outputs: model.outputs.map(renamed), training: model.training?.map(renamed) };
}
