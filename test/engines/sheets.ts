// Rules with contexts, categories and awkward headings, and what `apply` gives for them.
import { streamModel } from "@pushvm/evolve";
import { parseFormula } from "@pushvm/expression";
import { readLookup } from "@pushvm/table";
import { appliedTo, csvOf } from "../../bench/synthesis/exports/applied.js";
import { plugins } from "./support.ts";

const fields = (stacks) => Object.entries(stacks).map(([name, stack]) => ({ name, stack }));
const table = (stacks, ...cells) => ({
  columns: fields(stacks),
  rows: cells.map((row) =>
    Object.fromEntries(Object.keys(stacks).map((name, at) => [name, row[at]])),
  ),
});

const ODD = `it's "50%" [#1]`;

const SHEET = table(
  {
    region: "STRING",
    sku: "STRING",
    qty: "INTEGER",
    "Unit price": "FLOAT",
    order: "STRING",
    [ODD]: "INTEGER",
    value: "STRING",
  },
  ["North", "A*", 3, 1.1, null, 1, "a b"],
  ["South", "a1", 12, 2.2, "first", 2, "a b"],
  [" north ", "A1", null, 0.1, null, 3, "a b"],
  ["South", " b  2", 50, null, "second", 4, "a b"],
  [null, "zz", 12, 19.99, null, 5, "a b"],
  ["North", null, 0, 7, null, 6, "a b"],
  ["East", "B 2", 2_000_000_000, -3.5, "third", null, "a b"],
  ["South", "c3", -1, 2.2, null, 8, "a b"],
);

const PRICES = table(
  { sku: "STRING", region: "STRING", from: "INTEGER", price: "FLOAT", name: "STRING" },
  ["A1", "North", 0, 1.5, "bolt"],
  ["a1", "South", 10, 2.5, "nut"],
  ["B 2", "South", 10, 4, "washer"],
  ["B 2", "South", 40, 3.25, "big washer"],
  ["c3", "East", 100, null, "pin"],
);

const RULES = [
  ...[
    "runningSum",
    "total",
    "average",
    "rank",
    "largest",
    "smallest",
    "lastFilled",
    "previous",
  ].flatMap((kind) => [`${kind}(Unit price)`, `${kind}(qty by region)`]),
  ...["rowNumber", "runningCount", "count"].flatMap((kind) => [
    `${kind}() * 2`,
    `${kind}(by region)`,
  ]),
  ...[
    "lastFilled(order)",
    'previous(order by region, "none")',
    "Unit price - previous(Unit price, 0)",
    "Unit price / total(Unit price by region)",
  ],
  ...[
    'if runningCount(by sku) > 1 then "again" else "new"',
    `previous(out, 100) + \`${ODD}\``,
    "previous(out by region, 1.5) * 2 + Unit price",
  ],
  ...[
    "qty * lookup(prices.price, prices.sku == sku)",
    "lookup(prices.price, prices.sku == sku, 0)",
    "lookup(prices.name, prices.from <= qty)",
  ],
  ...[
    'lookup(prices.name, prices.sku == sku and prices.region == region, "other")',
    "lookup(prices.price, prices.region == region and prices.from <= qty)",
  ],
  ...[
    "lookup(prices.price, prices.from == qty) + lookup(prices.from, prices.sku == sku)",
    "if qty > 5 then 1 else previous(qty)",
  ],
];

const LABELS = [{ name: "region", labels: ["North", "South"] }];

const SCREENED = [
  ['if region == "North" then 5 else 4', LABELS],
  ['region + "!"', LABELS],
  ['if sku == "A1" then 1 else 2', [{ name: "sku", labels: ["A1", "a1", "B 2"] }]],
  ["if qty == 3 then 1 else 2", [{ name: "qty", labels: [3, 12] }]],
  ['order + "!"', [{ name: "order", required: true }]],
  ['order + "!"', []],
  ["order", []],
  ["words(value)[0]", []],
  [`max(qty, \`${ODD}\`, 4)`, []],
  ["if qty > 5 then Unit price else 0", []],
  ["round(100 * Unit price) * qty", []],
];

export const sheetJobs = [...RULES.map((rule) => [rule, []]), ...SCREENED].map(
  ([rule, training]) => {
    const options = {
      plugins,
      columns: SHEET.columns,
      output: "out",
      tables: [{ name: "prices", columns: PRICES.columns }],
    };
    const model = { ...parseFormula(rule, options).model, limits: {}, training };
    const lookups = [readLookup("prices", csvOf(PRICES), { plugins })];
    const tables = rule.includes("lookup") ? { prices: PRICES } : {};
    return {
      rule,
      model,
      rows: SHEET.rows,
      tables,
      expected: appliedTo(csvOf(SHEET), model, streamModel, { plugins, lookups }),
    };
  },
);
