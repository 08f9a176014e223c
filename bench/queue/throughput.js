import { figure, median, printTable } from "../report.js";
import { MAIN, runEvolve } from "../synthesis/cli.js";
import { unsolvable } from "../synthesis/problems.js";
import { withWorkers } from "./workers.js";

const [SECONDS, TRIALS] = [7, 3];

/** The command's executions a second on two local threads, and through two workers. */
export async function throughput({ url }) {
  const data = unsolvable("find-pair");
  const worker = [MAIN, "worker", url, "--threads=1"];
  const rows = [];
  for (const islands of [8, 64]) {
    const rate = (flags) => {
      const search = { seed: 1, method: "genetic", islands, time: SECONDS, ...flags };
      const { executions, seconds } = runEvolve(data, search);
      return executions / seconds.total;
    };
    const [local, queued] = [[], []];
    for (let trial = 0; trial < TRIALS; trial++) {
      local.push(rate({ threads: 2 }));
      queued.push(await withWorkers([worker, worker], () => rate({ queue: url })));
    }
    const share = median(queued.map((each, trial) => each / local[trial]));
    const rates = [local, queued].map((each) => figure(median(each)));
    rows.push([islands, ...rates, `${Math.round(100 * share)}%`]);
  }
  printTable(["Islands", "Two threads", "Two workers", "Workers ÷ threads"], rows);
}
