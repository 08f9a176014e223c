/**
 * The problems follow the descriptions of PSB1 (Helmuth and Spector, 2015) and PSB2 (Helmuth and
 * Kelly, 2021), with data of our own. Each one has:
 *
 * - `stacks`: those of its inputs, and of its outputs;
 * - `sizes`: how many training and test cases it has;
 * - `edges(draw)`: inputs that training always holds;
 * - `random(draw)`: one more row of inputs;
 * - `answer(...inputs)`: the outputs.
 */
import { createDraw } from "./draw.js";
import { numberProblems } from "./number-problems.js";
import { textProblems } from "./text-problems.js";

export const problems = { ...numberProblems, ...textProblems };

/** A training and a test dataset with no inputs in common. */
export function generate({ stacks, sizes, edges = () => [], random, answer }, seed) {
  const draw = createDraw(`data ${seed}`);
  const [trainSize, testSize] = sizes;
  const distinct = new Map();
  const add = (inputs) => distinct.set(JSON.stringify(inputs), inputs);
  edges(draw).forEach(add);
  while (distinct.size < trainSize + testSize) add(random(draw));
  const rows = [...distinct.values()].map((inputs) => ({ inputs, outputs: answer(...inputs) }));
  const [inputs, outputs] = ["input", "output"].map((role, side) =>
    stacks[side].map((stack, index) => ({ name: `${role}${index + 1}`, stack })),
  );
  return {
    train: { inputs, outputs, rows: rows.slice(0, trainSize) },
    test: { inputs, outputs, rows: rows.slice(trainSize) },
  };
}

/** A problem with one row repeated under another answer, so that no search of it ends early. */
export function unsolvable(name) {
  const { train, test } = generate(problems[name], 1);
  const [{ inputs, outputs }] = train.rows;
  const contradiction = { inputs, outputs: outputs.map((value) => value + 1) };
  return { train: { ...train, rows: [...train.rows, contradiction] }, test };
}
