import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pushvm } from "./pushvm.ts";

const EXAMPLE = /^\$ pushvm ((?:run|instructions) .*)\n([\s\S]*?)^```/gm;

test.concurrent.for(["../README.md", "../../../docs/cli.md"])(
  "%s shows real output",
  async (page) => {
    const examples = [...readFileSync(new URL(page, import.meta.url), "utf8").matchAll(EXAMPLE)];
    expect(examples).not.toEqual([]);
    for (const [, command, stdout] of examples) {
      const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
      expect(await pushvm(args)).toEqual({ code: 0, stdout, stderr: "" });
    }
  },
);
