import { vectors } from "@pushvm/vector";
import { describe } from "vitest";
import { itCompilesLoopsExactly } from "../../../test/support/hot-loops.ts";
import { itRunsTheSameEveryWay } from "../../../test/support/properties.ts";

describe("a random vector program", () => {
  itRunsTheSameEveryWay([vectors], /VECTOR/);
  itCompilesLoopsExactly([vectors], /VECTOR/);
});
