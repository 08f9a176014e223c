import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { COMMAND, page } from "../../scripts/instruction-reference/page.js";

it("docs/instructions.md matches the declarations", () => {
  const written = readFileSync(new URL("../../docs/instructions.md", import.meta.url), "utf8");
  expect(written.split(/\r?\n/), `The page is stale: run \`${COMMAND}\``).toEqual(
    page().split("\n"),
  );
});
