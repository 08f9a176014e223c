import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { withError } from "../../src/report/constants.ts";
import { folderWith, pushvm } from "../pushvm.ts";

const LINE = "x,y,y_err\n0,1,2\n1,3,2\n2,4,2\n3,8,2\n";

describe.concurrent("pushvm evolve --rule", () => {
  const evolve = (cwd: string, rule: string, flags = "") =>
    pushvm(["evolve", "t.csv", "--rule", rule, ...flags.split(" ").filter(Boolean)], { cwd });

  test("gives the constants and their errors in the text, the report and the model", async (context) => {
    const { expect } = context;
    const cwd = folderWith(context, { "t.csv": LINE });
    const flags = "--start b=2 --report r.html --out m.json";
    const { code, stdout, stderr } = await evolve(cwd, "y = ?a + ?b * x", flags);
    expect(code).toBe(3);
    expect(stdout).toContain(";   a = 0.70 ± 0.79\n;   b = 2.20 ± 0.42\n");
    expect(stderr).toContain("warning: y_err looks like the error bar of y");
    expect(readFileSync(join(cwd, "r.html"), "utf8")).toContain("2.20 ± 0.42");
    const { program } = JSON.parse(readFileSync(join(cwd, "m.json"), "utf8"));
    expect(program.match(/\d\.\d+/g).map(Number)).toContainEqual(expect.closeTo(2.2, 12));
  });

  test("takes --sigma from the last column, and never as an input", async (context) => {
    const cwd = folderWith(context, { "t.csv": LINE });
    const { stdout, stderr } = await evolve(cwd, "?a + ?b * x", "--sigma y_err --json");
    const near = (value: number) => context.expect.closeTo(value, 10);
    context.expect(stderr).not.toContain("y_err");
    context.expect(JSON.parse(stdout)).toMatchObject({
      strategy: "rule",
      constants: [{ name: "a" }, { name: "b", value: near(2.2), error: near(Math.sqrt(0.8)) }],
      chiSquared: { value: near(0.45), degreesOfFreedom: 2 },
    });
  });

  test("names the rows that differ from a rule with nothing to fit", async (context) => {
    const cwd = folderWith(context, { "t.csv": "x,y\n1,2\n2,5\n3,6\n" });
    const { code, stdout } = await evolve(cwd, "y = 2 * x");
    context.expect(code).toBe(3);
    context.expect(stdout).toContain("Row 3 does not fit: y is 5, where 4 was expected.");
  });

  test("does not round R² to 1", async (context) => {
    const rows = [1, 2, 3, 4, 5].map((x) => `${x},${Math.sin(x / 1000)}`);
    const cwd = folderWith(context, { "t.csv": ["x,y", ...rows].join("\n") });
    const { stdout } = await evolve(cwd, "y = ?a * x");
    context.expect(stdout).toMatch(/R² above 0.999999, .*\n; It is close, but not exact/);
  });

  test.for([
    ["--sigma x", "row 2: x is 0, and --sigma needs a number above 0"],
    ["--sigma z", "--sigma names z, but t.csv has the columns"],
    ["--start a=one", "Its value must be a number"],
  ])("refuses %s", async ([flags, message], context) => {
    const { code, stderr } = await evolve(folderWith(context, { "t.csv": LINE }), "y = ?a", flags);
    context.expect(stderr).toContain(message);
    context.expect([1, 2]).toContain(code);
  });
});

test.for([
  [6.6041e-34, 3.68e-36, "(6.604 ± 0.037)e-34"],
  [-0.30503, 0.00996, "-0.305 ± 0.010"],
  [14018.2, 153.7, "14020 ± 150"],
  [0.003, 0.4, "0.00 ± 0.40"],
  [2, null, "2, with no standard error"],
] as const)("%d ± %d is shown as %s", ([value, error, shown], { expect }) => {
  expect(withError({ value, error })).toBe(shown);
});
