import { describe, expect, test } from "vitest";
import { pushvm, runJson } from "./pushvm.ts";

const nodeFlags = ["--max-old-space-size=1024"];
const LARGE_LIST = `CODE.INSTRUCTIONS ${"CODE.DUP CODE.APPEND ".repeat(3)}`;

describe.for([
  ["EXEC.Y ( )", "step-limit", undefined],
  ["EXEC.Y ( CODE.DUP CODE.LIST )", "step-limit", "CODE"],
  ["EXEC.Y ( 1000000 INTVECTOR.ONES 7 0 INTVECTOR.SET )", "memory-limit", "INTVECTOR"],
  [`${LARGE_LIST} EXEC.Y ( CODE.DUP CODE.QUOTE 1 CODE.APPEND )`, "memory-limit", "CODE"],
])("with a 1 GiB heap, %s", ([program, status, hugeStack]) => {
  test.concurrent("stops with a short table", async () => {
    const { code, stdout, stderr } = await pushvm(["run", "-e", program], { nodeFlags });
    expect(code).toBe(3);
    expect(stderr).toContain(`stopped at the ${status}`);
    expect(stdout).toContain(`${status} after`);
    expect(stdout.length).toBeLessThan(10_000);
  });

  test.concurrent("stops with valid JSON that says what it omits", async () => {
    const { code, stdout, stderr } = await pushvm(["run", "--json", "-e", program], { nodeFlags });
    const result = JSON.parse(stdout);
    expect([code, result.status]).toEqual([3, status]);
    expect(result.omitted).toEqual(hugeStack && { [hugeStack]: expect.any(Number) });
    expect(/^note: (\w+) is over 64 MiB/.exec(stderr)?.[1]).toBe(hugeStack);
  });
});

test("a large result that is no runaway is exact", async () => {
  const { stacks, omitted } = await runJson(["-e", "1000000 INTVECTOR.ONES INTVECTOR.DUP"]);
  expect(stacks.INTVECTOR.map(({ length }) => length)).toEqual([1e6, 1e6]);
  expect(omitted).toBeUndefined();
});

test("--timeout stops a program that has steps to spare", async () => {
  const args = ["run", "--timeout", "0.05", "--max-steps", "2e9", "-e", "EXEC.Y ( )"];
  expect(await pushvm(args)).toMatchObject({
    code: 3,
    stderr: "stopped at the time-limit of 0.05 s; --timeout raises it\n",
  });
});
