import { createRandom } from "@pushvm/core";
import { describe, expect, test } from "vitest";
import { Breeder } from "../src/breed/genes/breeder.ts";
import { pack, unpack } from "../src/breed/genes/genome.ts";
import { Lexicase } from "../src/breed/lexicase.ts";
import { prepareBreeding } from "../src/breed/problem.ts";
import { recurringRelations, thresholds } from "../src/data/hinted-numbers.ts";
import { prepareProblem } from "../src/data/problem.ts";
import { larger } from "./datasets.ts";

describe("genomes", () => {
  const { pool } = prepareBreeding(prepareProblem(larger(), {}));

  test.each([
    ["A EXEC.IF 1 } 2 } B", "( A EXEC.IF ( 1 ) ( 2 ) B )"],
    ["EXEC.IF EXEC.WHEN 1", "( EXEC.IF ( EXEC.WHEN ( 1 ) ) ( ) )"],
    ["} A } } B", "( A B )"],
    ["A NO.SUCH*GENE B", "( A B )"],
  ])("%s stands for %s", (genes, program) => {
    const words = genes.split(" ").map((word) => (word === "}" ? "( )" : word));
    expect(String(pool.translate(pool.encode(words)))).toBe(program);
  });

  test("the pool has nothing random, and nothing of other stacks", () => {
    const words = pool.genes.map(({ code }) => String(code));
    expect(words).toContain("INTEGER.MAX");
    expect(words.filter((word) => /RAND|CODE|NAME|FLOAT|DEFINE/.test(word))).toEqual([]);
  });

  test("never outgrow the cap, and survive packing", () => {
    const breeder = new Breeder(pool, createRandom(1), { maxGenes: 40, strangers: 0 });
    let longest = breeder.create();
    for (let births = 0; births < 2000; births++) {
      const child = breeder.breed(() => longest);
      if (child.length > longest.length) longest = child;
    }
    expect(longest.length).toBe(40);
    expect(unpack(pack([longest, [], [1]]))).toEqual([longest, [], [1]]);
  });
});

describe("lexicase selection", () => {
  function chosen(rows, continuous) {
    const errors = Float64Array.from(rows.flat());
    const lexicase = new Lexicase(
      errors,
      rows[0].length,
      [continuous],
      rows.map(() => 1),
    );
    const random = createRandom(1);
    return [...new Set(Array.from({ length: 200 }, () => lexicase.select(random)))].sort();
  }
  const specialists = [
    [1, 9],
    [9, 1],
    [1.5, 1.5],
    [20, 20],
    [30, 30],
  ];

  test("takes each case's best, and not the best on average", () => {
    expect(chosen(specialists, false)).toEqual([0, 1]);
  });

  test("counts near misses as ties where errors are continuous", () => {
    expect(chosen(specialists, true)).toContain(2);
    expect(chosen(specialists, true)).not.toContain(3);
  });

  test("breaks a tie on the next case, and shares a full tie", () => {
    expect(
      chosen(
        [
          [0, 2],
          [0, 1],
          [0, 1],
        ],
        false,
      ),
    ).toEqual([1, 2]);
  });
});

describe("constants", () => {
  test("a threshold is the roundest number between two labels' rows", () => {
    const values = [3, 20, 41, 47, 52, 88, 140, 163];
    const labels = values.map((value) => (value < 50 ? "low" : value < 150 ? "middle" : "high"));
    expect(thresholds(values, labels)).toEqual([50, 150]);
  });

  test("a rate that only some rows have is found", () => {
    const prices = [10, 25, 40, 130, 170, 220];
    const paid = prices.map((price) => (price > 100 ? price * 0.85 : price + 4.5));
    expect(recurringRelations(prices, paid).sort()).toEqual([0.85, 4.5]);
  });
});
