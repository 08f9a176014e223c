import { formulaOf } from "@pushvm/expression";
import {
  type LookupTable,
  type StreamOptions,
  streamTable,
  TableError,
  type TableStream,
} from "@pushvm/table";
import { Causes } from "./causes.ts";
import { checkModel } from "./check-model.ts";
import { ContextAnswering } from "./context/answering.ts";
import { Predictor } from "./predictor.ts";
import { withRounding } from "./rounding.ts";
import { type TrainedModel, trainedColumn } from "./training.ts";

/** As much of a table as is held for a rule about whole columns, when there is no survey. */
const MOST_HELD = 2 ** 24;

export interface ModelStreamOptions
  extends Partial<
    Pick<StreamOptions, "plugins" | "escapes" | "decimal" | "write" | "onCell" | "unguarded">
  > {
  /** The tables that the model looks values up in. */
  readonly lookups?: readonly LookupTable[];
}

export interface ModelStream extends TableStream {
  /** The rule as it is applied, with any rounding. */
  readonly formula: string | null;
  /**
   * Is there if the rule speaks of a whole column, such as its total. Give it the whole table first.
   * Otherwise the stream holds the table, up to 16 MiB, and gives the result at its end.
   */
  readonly survey?: TableStream;
}

/**
 * Runs a model on a table's text, and invents no value: a row that its training does not speak for
 * gets an empty cell and a warning. By default it gives the table back with its gaps filled.
 */
export function streamModel(saved: TrainedModel, options: ModelStreamOptions = {}): ModelStream {
  const {
    plugins = [],
    escapes,
    decimal,
    write = "sheet",
    lookups = [],
    onCell,
    unguarded,
  } = options;
  const model = write === "csv" || write === "json" ? saved : withRounding(saved, { plugins });
  const causes = new Causes();
  const predictor = new Predictor(model, plugins, causes);
  const context = new ContextAnswering(model, predictor.read, lookups, causes);
  const formatOf = (name: string) => trainedColumn(model, name).format;
  const columns = {
    plugins,
    escapes,
    decimal,
    everyRow: context.sources.size > 0 || predictor.read.some(({ context }) => context) || !!onCell,
    inputs: context.plain.map((field) => {
      const isRead = predictor.read.includes(field);
      return {
        ...field,
        format: formatOf(field.name),
        unread: !isRead && !context.sources.has(field.name),
        anyNumber: field.stack === "INTEGER" && (predictor.takesAnyNumber || !isRead),
      };
    }),
    outputs: model.outputs.map((field) => ({ ...field, format: formatOf(field.name) })),
  };
  const stream = streamTable({
    ...columns,
    write,
    onCell,
    unguarded,
    answer: (questions) => context.answer(questions, (whole) => predictor.answer(whole)),
  });
  const survey =
    context.needsSurvey &&
    streamTable({
      ...columns,
      write: "nothing",
      answer(questions) {
        context.survey(questions);
        return [];
      },
    });
  const doubts = checkModel(saved, { plugins }).map((message) => ({ message, alternatives: [] }));
  return {
    ...(survey ? afterSurvey(stream, survey) : { push: stream.push, end: stream.end }),
    get warnings() {
      return [...doubts, ...stream.warnings];
    },
    get formula() {
      return formulaOf(model, { plugins });
    },
  };
}

function afterSurvey(
  stream: TableStream,
  survey: TableStream,
): Pick<ModelStream, "push" | "end" | "survey"> {
  let [held, isSurveyed] = ["", false];
  return {
    survey: {
      push: survey.push,
      end(text) {
        isSurveyed = true;
        return survey.end(text);
      },
      warnings: [],
    },
    push(text) {
      if (isSurveyed) return stream.push(text);
      held += text;
      if (held.length <= MOST_HELD) return "";
      throw new TableError(
        "the rule needs a whole column, so a table over 16 MiB must be surveyed first",
      );
    },
    end(text = "") {
      if (!isSurveyed) survey.end(held + text);
      return stream.end(held + text);
    },
  };
}
