// What users stored with a release still opens, whole.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../docs/pages.ts";
import { releases, today } from "./releases.ts";

const scratch = scratchFolder();
const examples = releases.flatMap(({ name: release, folder, json }) =>
  readdirSync(join(folder, "stored")).map((example) => ({
    title: `${example}, from release ${release}`,
    folder: join(folder, "stored", example),
    searched: json(`stored/${example}/searched.json`),
  })),
);

describe.each(examples)("$title", ({ title, folder, searched }) => {
  test("the model gives the same values", () => {
    const { status, stdout } = today.pushvm(["apply", "model.json", "table.csv"], folder);
    expect(stdout).toBe(readFileSync(join(folder, "applied.csv"), "utf8"));
    expect(status).toBe(0);
  });

  test("the checkpoint resumes, with its seed, its effort and its best program", () => {
    const cwd = join(scratch, title);
    cpSync(folder, cwd, { recursive: true });
    writeFileSync(join(cwd, "checkpoint"), gunzipSync(readFileSync(join(cwd, "checkpoint.gz"))));
    const { generations, executions, seed, train } = searched;
    const flags = ["--checkpoint=checkpoint", "--resume", `--generations=${generations + 1}`];
    const { stdout, stderr } = today.pushvm(
      ["evolve", "spoiled.csv", "--threads=1", "--json", ...flags],
      cwd,
    );
    expect(stderr).toContain(`Resuming at generation ${generations} with seed ${seed}`);
    const resumed = JSON.parse(stdout);
    expect(Object.keys(resumed)).toEqual(expect.arrayContaining(Object.keys(searched)));
    expect(resumed.generations).toBeGreaterThanOrEqual(generations + (resumed.solved ? 0 : 1));
    expect(resumed.executions).toBeGreaterThan(executions);
    expect(resumed.train.passed).toBeGreaterThanOrEqual(train.passed);
  });
});
