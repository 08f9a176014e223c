import { eachJob, hasContexts, outputsIn } from "./jobs.js";

export const javascript = {
  title: "JavaScript",
  write({ model }, { exportOf, ExportError }, options) {
    const { code, notes } = exportOf(model, { ...options, language: "js" });
    if (notes.length > 0) throw new ExportError(notes[0]);
    return code;
  },
  run: (jobs) =>
    eachJob(jobs, ({ model, code, rows, tables = {} }) => {
      const rule = new Function(`"use strict";${code.replace(/^export default /m, "return ")}`)();
      const results = hasContexts(model)
        ? rule(rows, ...Object.values(tables).map((table) => table.rows))
        : rows.map((row) => rule(row));
      return results.map((result) => outputsIn(result, model));
    }),
};
