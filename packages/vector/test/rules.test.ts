import { vectors } from "@pushvm/vector";
import { describe } from "vitest";
import { itKeepsTheRules } from "../../../test/support/properties.ts";

describe("a machine with vectors", () => {
  itKeepsTheRules([vectors], /VECTOR/);
});
