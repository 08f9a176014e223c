// A thread that plays each sheet whose index it is sent, as asked and in order.
import { parentPort, workerData } from "node:worker_threads";
import { date } from "../../../packages/date/dist/index.js";
import { fillSheet } from "../../../packages/evolve/dist/index.js";
import { text } from "../../../packages/text/dist/index.js";
import { vectors } from "../../../packages/vector/dist/index.js";
import { FIRST, MOST, sheetsIn } from "./sheets.js";

/** As under `fill --ask`. */
const LIMITS = { generations: 0, seconds: 3 };

/** The state after each answer, for a user whose next row is `next`. `known` spares searching twice. */
async function play(sheet, next, known) {
  const states = [];
  for (let typed = sheet.numbers.slice(0, FIRST); ; ) {
    const key = typed.toSorted().join();
    if (!known.has(key)) {
      const start = performance.now();
      const filled = await fillSheet(sheet.textWith(typed), {
        ...sheet.options,
        ...LIMITS,
        plugins: [vectors, text, date],
        seed: workerData.seed,
        mayLack: ["gaps"],
        previous: states.at(-1)?.filled,
      });
      const isRight = filled.rule !== null && sheet.isRight(filled.values);
      known.set(key, { filled, isRight, answers: typed.length, ms: performance.now() - start });
    }
    states.push(known.get(key));
    const row = next(known.get(key).filled, typed);
    // With every row typed there would be nothing left to get right.
    if (!row || typed.length === Math.min(MOST, sheet.numbers.length - 1)) break;
    typed = [...typed, row];
  }
  return states.map(({ filled: { status, formula }, ...state }) => ({ status, formula, ...state }));
}

const sheets = workerData.folders.flatMap(sheetsIn);
parentPort.on("message", async (index) => {
  const [sheet, known] = [sheets[index], new Map()];
  const asked = await play(sheet, ({ ask }) => ask, known);
  const inOrder = await play(sheet, (_, typed) => sheet.numbers[typed.length], known);
  parentPort.postMessage({ name: sheet.name, suite: sheet.suite, asked, inOrder });
});
