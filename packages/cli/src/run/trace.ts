import type { RunResult } from "@pushvm/core";
import type { AnyMachine } from "../machine/machine.ts";
import { type Allowance, topItems } from "../machine/stacks.ts";
import { write } from "../output.ts";
import { printable } from "../printable.ts";

const TOP: Allowance = { items: 4, itemLength: 30, length: 40 };
const BATCH_LENGTH = 8192;

/** Runs the loaded program, with a line on standard error for each step. */
export async function runTraced(machine: AnyMachine): Promise<RunResult> {
  const { maxSteps, timeoutMs } = machine.limits;
  const deadline = performance.now() + timeoutMs;
  const changes = watchStacks(machine);
  let batch = "";
  try {
    for (let steps = 0; ; ) {
      // With no steps to take, the machine still says whether it is done or past a limit.
      if (steps === maxSteps) return machine.resume({ maxSteps: 0 });
      const item = printable(machine.print("EXEC", 0, TOP.itemLength) ?? "");
      const { status, steps: taken } = machine.step();
      if (taken > steps) {
        const line = `${String(taken).padStart(6)}  ${item.padEnd(TOP.itemLength + 2)} ${changes()}`;
        batch += `${line.trimEnd()}\n`;
      }
      steps = taken;
      if (status !== "running") return { status, steps };
      const timeLeft = deadline - performance.now();
      if (timeLeft <= 0) return { status: "time-limit", steps };
      if (batch.length < BATCH_LENGTH) continue;
      // Waiting for the reader keeps memory flat. Once it has gone, the rest runs at full speed.
      const isRead = await write(process.stderr, batch);
      batch = "";
      if (!isRead) return machine.resume({ maxSteps: maxSteps - steps, timeoutMs: timeLeft });
    }
  } finally {
    await write(process.stderr, batch);
  }
}

/** Gives a function that describes the stacks whose tops have changed since its last call. */
function watchStacks(machine: AnyMachine): () => string {
  const names = machine.stacks.map(({ name }) => name).filter((name) => name !== "EXEC");
  const describe = (name: string): string =>
    machine.size(name) === 0 ? "(empty)" : topItems(machine, name, TOP).join(" ");
  let tops = names.map(describe);
  return () => {
    const before = tops;
    tops = names.map(describe);
    return names
      .map((name, index) => tops[index] !== before[index] && `${name}: ${tops[index]}`)
      .filter(Boolean)
      .join("   ");
  };
}
