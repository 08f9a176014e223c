import { vectors } from "@pushvm/vector";
import { describe } from "vitest";
import { itRunsTheSameEveryWay } from "../../../test/support/properties.ts";

describe("a random vector program", () => {
  itRunsTheSameEveryWay([vectors], /VECTOR/);
});
