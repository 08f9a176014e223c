import { text } from "@pushvm/text";
import { describe } from "vitest";
import { itCompilesLoopsExactly } from "../../../test/support/hot-loops.ts";

describe("a random program", () => {
  itCompilesLoopsExactly([text], /STRING|CHAR/);
});
