import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, pushvm } from "../pushvm.ts";

const SEARCH = ["--seed", "1", "--threads", "1"];

test("without a rule nothing is written, unless a tolerance is met", async (context) => {
  const cwd = folderWith(context, { t: "x,y\n1,10.0\n1,10.2\n2,20.1\n3,29.9\n5,50.1\n4,\n" });
  const args = ["fill", "t", ...SEARCH, "--generations", "0"];
  const { code, stdout, stderr } = await pushvm([...args, "--out", "new"], { cwd });
  expect([code, stdout, readdirSync(cwd)]).toEqual([3, "", ["t"]]);
  expect(stderr).toContain("No rule fits");
  expect((await pushvm([...args, "--tolerance", "0.3"], { cwd })).stdout).toMatch(/\n4,40\.\d\n$/);
});
