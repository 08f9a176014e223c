import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { folderWith, pushvm } from "../pushvm.ts";

const evolve = (line: string, cwd: string) =>
  pushvm(["evolve", "--seed", "1", "--threads", "1", ...line.split(" ")], { cwd });

function table(answer: (x: number, row: number) => number): string {
  const xs = Array.from({ length: 20 }, (_, row) => (row + 1) / 2);
  return ["x,y", ...xs.map((x, row) => `${x.toFixed(1)},${answer(x, row).toFixed(2)}`)].join("\n");
}

const NOISY = table((x, row) => 2.5 * x + 12 + 0.3 * Math.sin(row * row * 12.9898));

describe.concurrent("pushvm evolve, on measured data,", () => {
  test("ends by itself with the best fit, and saves any formula of the front", async (context) => {
    const { expect } = context;
    const cwd = folderWith(context, { "t.csv": NOISY });
    const { code, stdout } = await evolve("t.csv --checkpoint c --report r.html", cwd);
    expect(code).toBe(3);
    expect(stdout).toMatch(/^; y = 2.5 \* .*\n; Best fit for y on 20 training rows: R² 0.99/m);
    expect(stdout).toMatch(/^; \* +5 +0.2\d* +y = 2.5 \* /m);
    expect(readFileSync(join(cwd, "r.html"), "utf8")).toContain("<td>y = 2.5 * ");

    const picked = await evolve("t.csv --checkpoint c --resume --pick 1 --out m --json", cwd);
    const { front, program } = JSON.parse(picked.stdout);
    expect(front[0]).toMatchObject({ output: "y", nodes: 1, program, chosen: true });
    expect(JSON.parse(readFileSync(join(cwd, "m"), "utf8")).program).toBe(program);
  });

  test("is solved within a tolerance", async (context) => {
    const cwd = folderWith(context, { "t.csv": NOISY });
    const { code, stdout } = await evolve("t.csv --tolerance 3% --test t.csv", cwd);
    context.expect(code).toBe(0);
    context
      .expect(stdout)
      .toContain("Solved: passes 20 of 20 training rows and 20 of 20 test rows, within 3%.");
  });

  test("names a mistyped row, and does not patch it", async (context) => {
    const cwd = folderWith(context, { "t.csv": table((x) => (x === 3 ? 1425 : 42.5 * x + 15)) });
    const { stdout, stderr } = await evolve("t.csv --json", cwd);
    context.expect(stderr).toContain("Row 7 does not fit: y is 1425, where 142.5 was expected.");
    context.expect(JSON.parse(stdout)).toMatchObject({
      solved: false,
      formula: "y = 42.5 * x + 15",
      fit: [{ withoutOutliers: { r2: 1 }, outliers: [{ row: 7, actual: 1425, expected: 142.5 }] }],
    });
  });

  test("says that a constant column teaches nothing", async (context) => {
    const { stderr } = await evolve("t.csv", folderWith(context, { "t.csv": table(() => 1.5) }));
    context.expect(stderr).toContain('doubt: "y" is 1.5 in every row');
  });
});
