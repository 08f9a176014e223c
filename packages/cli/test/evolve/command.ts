import { pushvm } from "../pushvm.ts";

/** Runs `pushvm evolve` to its end, with seed 1 unless the line gives another. */
export const evolve = (line: string, cwd: string) =>
  pushvm(["evolve", "--seed", "1", ...line.split(" ")], { cwd });
