import { execFileSync } from "node:child_process";
import { hasContexts, outputsIn } from "./jobs.js";

const RUNNER = `
import json, sys
def run(job):
    try:
        module = {}
        exec(job["code"], module)
        rule = module["rule"]
        return rule(job["rows"], *job["tables"]) if job["takesLists"] else [rule(row) for row in job["rows"]]
    except Exception as error:
        return repr(error)
print(json.dumps([run(job) for job in json.load(sys.stdin)]).replace("Infinity", "1e999"))
`;

export const python = {
  title: "Python",
  write: ({ model }, { exportOf }, options) =>
    exportOf(model, { ...options, language: "python", name: "rule" }).code,
  run(jobs) {
    const input = JSON.stringify(
      jobs.map(({ model, code, rows, tables = {} }) => ({
        code,
        rows,
        tables: Object.values(tables).map((table) => table.rows),
        takesLists: hasContexts(model),
      })),
    );
    const printed = execFileSync("python3", ["-X", "utf8", "-W", "error", "-c", RUNNER], {
      input,
      maxBuffer: 2 ** 30,
    });
    return JSON.parse(printed).map((results, at) =>
      typeof results === "string"
        ? new Error(results)
        : results.map((result) => outputsIn(result, jobs[at].model)),
    );
  },
};
