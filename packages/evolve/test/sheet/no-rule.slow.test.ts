import { describe, expect, test } from "vitest";
import { fill, stored, table } from "./fill.ts";

test("two answers pay for no rule", async () => {
  expect(await fill(stored("chance"))).toMatchObject({
    status: "none",
    formula: null,
    text: null,
    cells: [null, null],
  });
});

describe("typed answers that a rule does not give", () => {
  const typo = stored("one-typo");
  const exceptions = [{ row: 5, column: "gross", actual: "59.20", expected: "95.20" }];

  test.each([[{}], [{ rule: "gross = 1.19 * net" }]])(
    "are named, and allowed only by the option: %j",
    async (options) => {
      expect(await fill(typo, options)).toMatchObject({ status: "none", text: null, exceptions });
      expect(await fill(typo, { ...options, exceptions: 1 })).toMatchObject({
        cells: ["35.70"],
        exceptions,
        text: expect.stringContaining("80.00,59.20"),
      });
    },
  );
});

test("a mistyped text is reported, and no rule is contrived for it", async () => {
  const rows = `given,wanted | the red door,The Red Door | a tale of rain,A Tale Of rain
    | night train,Night Train | blue moon rising,Blue Moon Rising | old maps,Old Maps | far cry,`;
  expect(await fill(table(rows))).toMatchObject({
    status: "none",
    formula: "wanted = title(given)",
    exceptions: [{ row: 3 }],
  });
});
