import { expect, test } from "vitest";
import { pushvm } from "./pushvm.ts";

test("an instruction that lacks its dot gets a hint, and runs as a name", async () => {
  const { code, stdout, stderr } = await pushvm(["run", "-e", "1 2 integer+"]);
  expect(code).toBe(0);
  expect(stderr).toBe("warning: <eval>:1:5: `INTEGER+` is a NAME. Did you mean `INTEGER.+`?\n");
  expect(stdout).toMatch(/^NAME +INTEGER\+$/m);
});

test("a name that the program may have bound gets none", async () => {
  const program = '1.5 FLOATMAX FLOAT.DEFINE FLOATMAX "INTEGER+"';
  expect(await pushvm(["run", "-e", program])).toMatchObject({ code: 0, stderr: "" });
});
