import { describe } from "vitest";
import { itCompilesLoopsExactly } from "../../../test/support/hot-loops.ts";
import { itRunsTheSameEveryWay } from "../../../test/support/properties.ts";

describe("a random program", () => {
  itRunsTheSameEveryWay([]);
  itCompilesLoopsExactly([]);
});
