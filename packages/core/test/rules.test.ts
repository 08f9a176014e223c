import { describe } from "vitest";
import { itKeepsTheRules } from "../../../test/support/properties.ts";

describe("the machine", () => {
  itKeepsTheRules([]);
});
