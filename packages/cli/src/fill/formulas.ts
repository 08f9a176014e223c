import { type LiveFormulaOptions, liveFormulas, type TrainedModel } from "@pushvm/evolve";
import { ExportError } from "@pushvm/expression";
import { translations } from "../export/translations.ts";
import type { Formulas } from "../workbooks/write.ts";

export function formulasOf(model: TrainedModel, options: LiveFormulaOptions): Formulas {
  return (range) => {
    try {
      return liveFormulas(model, range, { ...options, translations });
    } catch (cause) {
      if (!(cause instanceof ExportError)) throw cause;
      const advice = "Nothing is written. To write the values, leave out --formulas";
      throw new Error(`${cause.message}\n  ${advice}`, { cause });
    }
  };
}
