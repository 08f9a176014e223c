import { describe } from "vitest";
import { itRunsTheSameEveryWay } from "../../../test/support/properties.ts";

describe("a random program", () => {
  itRunsTheSameEveryWay([]);
});
