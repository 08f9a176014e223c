import { describe, expect, test } from "vitest";
import { ProgressLine } from "../../src/report/progress.ts";

describe("progress", () => {
  function shown(terminal: object, steps: [seconds: number, passed: number][]) {
    let output = "";
    const write = (text: string) => {
      output += text;
    };
    const line = new ProgressLine({ ...terminal, write }, "xterm");
    for (const [seconds, passed] of steps) {
      line.show({ generations: 1200, passed, total: 9, error: 0.12345, seconds });
    }
    line.clear();
    return output;
  }

  test("is one line on a terminal, cut to its width and then cleared", () => {
    expect(
      shown({ isTTY: true, columns: 20 }, [
        [0, 1],
        [0.1, 2],
      ]),
    ).toBe("\r\x1b[Kgeneration 1,200: 1\r\x1b[Kgeneration 1,200: 2\r\x1b[K");
  });

  test("is a line for news, or every ten seconds, in a log", () => {
    const output = shown({}, [
      [0, 1],
      [0.5, 2],
      [1, 2],
      [5, 2],
      [11, 2],
    ]);
    expect(output.split("\n")).toEqual([
      "generation 1,200: 1 of 9 rows pass, error 0.123, 0.0 s",
      "generation 1,200: 2 of 9 rows pass, error 0.123, 1.0 s",
      "generation 1,200: 2 of 9 rows pass, error 0.123, 11.0 s",
      "",
    ]);
  });
});
