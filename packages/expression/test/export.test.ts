import { defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import {
  anyNumberEvaluator,
  call,
  lapsesOf,
  liftModel,
  moduleOf,
  reliesOn,
  variable,
} from "@pushvm/expression";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HEADINGS, hostileModel, modelOfOperation } from "./export-models.ts";
import * as support from "./support.ts";
import { typeErrors } from "./type-errors.ts";

const { language, load, plugins, smallModel, values } = support;
const codeOf = (model, options) => moduleOf(model, { plugins, ...options }).code;
const functionOf = (model, options) => load(codeOf(model, { language: "js", ...options }));

it.each([...language.operations.keys()])("exports %s as it applies", (instruction) => {
  const operation = language.operations.get(instruction);
  const exported = functionOf(modelOfOperation(operation));
  const names = operation.takes.map((_, at) => `a${at}`);
  const rule = call(operation, ...operation.takes.map((stack, at) => variable(stack, names[at])));
  const applied = anyNumberEvaluator(rule, language, names);
  const property = fc.property(fc.tuple(...operation.takes.map((s) => values[s])), (args) => {
    const row = Object.fromEntries(args.map((arg, at) => [`a${at}`, Object.freeze(arg)]));
    expect(exported(row)).toEqual(JSON.parse(JSON.stringify(applied(args) ?? null)));
  });
  fc.assert(property, { numRuns: 40 });
});

it.each(HEADINGS)("keeps the heading and constant %j as data", (heading) => {
  const result = functionOf(hostileModel(heading))(Object.fromEntries([[heading, "é"]]));
  expect(Object.entries(result)).toEqual([
    [`${heading}2`, "É"],
    [heading, `é${heading}`],
  ]);
});

it("writes a short rule in a few lines", () => {
  const bmi = smallModel(
    "KG FLOAT.FROMINTEGER M FLOAT./ M FLOAT./",
    "kg:INTEGER m:FLOAT",
    "bmi:FLOAT",
  );
  expect(codeOf(bmi)).toBe(`/** bmi = kg / m^2 */
export default function bmi({ kg, m }: { kg: number; m: number }): number | null {
  return finite(kg / m / m);
}

function finite(x: number): number | null {
  return Number.isFinite(x) ? x + 0 : null;
}
`);
});

describe("where there is no value", () => {
  const ab = (program, more) => smallModel(program, "a:INTEGER b:INTEGER", "c:INTEGER", more);

  it("gives null for a division by zero, even one that a later step would hide", () => {
    expect(functionOf(ab("A B INTEGER./"))({ a: 7, b: 0 })).toBeNull();
    const nested = smallModel("1.0 1.0 X FLOAT./ FLOAT./", "x:FLOAT", "y:FLOAT");
    expect([2, 0].map((x) => functionOf(nested)({ x }))).toEqual([2, null]);
  });

  it("gives the true value of a number that would wrap, or null if it cannot be exact", () => {
    expect(functionOf(ab("A B INTEGER.*"))({ a: 60_000, b: 40_000 })).toBe(2_400_000_000);
    const close = functionOf(ab("A A INTEGER.* A B INTEGER.* INTEGER.-"));
    expect(close({ a: 2 ** 31 - 1, b: 2 ** 31 - 2 })).toBeNull();
  });

  it("gives the true value of a number that would be held within 32 bits", () => {
    const cents = "X 100.0 FLOAT.* FLOAT.ROUND INTEGER.FROMFLOAT";
    const valuesOf = (program, stack) => {
      const model = smallModel(program, "x:FLOAT", `y:${stack}`);
      const [rule] = liftModel(model, { plugins }).outputs;
      const applied = anyNumberEvaluator(rule, language, ["X"]);
      expect(lapsesOf(model, { plugins })([25e6])).toContainEqual({
        instruction: "INTEGER.FROMFLOAT",
        wraps: true,
      });
      return [25e6, 1e15].flatMap((x) => [applied([x]) ?? null, functionOf(model)({ x })]);
    };
    expect(valuesOf(cents, "INTEGER")).toEqual([25e8, 25e8, null, null]);
    expect(valuesOf(`${cents} 7 INTEGER.%`, "INTEGER")).toEqual([1, 1, null, null]);
    expect(valuesOf(`${cents} STRING.FROMINTEGER`, "STRING")).toEqual([
      "2500000000",
      "2500000000",
      null,
      null,
    ]);
    expect(valuesOf(`"abc" ${cents} STRING.TAKE`, "STRING")).toEqual([null, null, null, null]);
  });

  it("gives null for blank text, if training had none", () => {
    const model = smallModel('S "!" STRING.CONCAT', "s:STRING", "t:STRING");
    const strict = functionOf({ ...model, training: [{ name: "s", required: true }] });
    expect([strict({ s: " " }), strict({ s: "a" }), functionOf(model)({ s: "" })]).toEqual([
      null,
      "a!",
      "!",
    ]);
  });

  it("gives what the program gives, if it relied on that in training", () => {
    const relies = reliesOn(ab("A B INTEGER./"), [[7, 0]]);
    expect(functionOf(ab("A B INTEGER./", { relies }))({ a: 7, b: 0 })).toBe(0);
  });

  it("does not lift a program that relied on wrapping", () => {
    const relies = reliesOn(ab("A B INTEGER.*"), [[60_000, 40_000]]);
    expect(moduleOf(ab("A B INTEGER.*", { relies })).standalone).toBe(false);
  });

  it("keeps what an old model gives for an empty list", () => {
    const model = smallModel("0 V INTVECTOR.MAX", "v:INTVECTOR", "top:INTEGER");
    expect(functionOf(model)({ v: [] })).toBeNull();
    expect(functionOf(model, { unrecorded: true })({ v: [] })).toBe(0);
  });
});

it("gives a helper another name if the function takes its own", () => {
  const model = smallModel("S STRING.CAPITALIZE", "s:STRING", "t:STRING");
  const exported = functionOf(model, { name: "upper" });
  expect([exported.name, exported({ s: "aB" })]).toEqual(["upper", "Ab"]);
  expect(() => codeOf(model, { name: "class" })).toThrow('cannot be named "class"');
});

it("exports a third party's instruction by its notation, or else through a machine", () => {
  const cube = { name: "INTEGER.CUBE", doc: "", example: "", takes: [INTEGER], gives: [INTEGER] };
  const pluginWith = (notation) => {
    const instruction = defineInstruction({ ...cube, run: (n) => (n ** 3) | 0, notation });
    return { plugins: [definePlugin({ name: "cubes", instructions: [instruction] })] };
  };
  const model = smallModel("N INTEGER.INC INTEGER.CUBE", "n:INTEGER", "c:INTEGER");
  const exported = functionOf(model, pluginWith({ code: "$0 ** 3", overflows: true }));
  expect([2, 500_000].map((n) => exported({ n }))).toEqual([27, null]);
  expect(() => codeOf(model, pluginWith({ formula: "$0^3" }))).toThrow("notation of INTEGER.CUBE");
  expect(codeOf(model, pluginWith(undefined))).toContain('import plugin from "cubes";');
});

it("writes a table of many labels as a switch", () => {
  const tests = Array.from({ length: 250 }, (_, at) => `S "k${at}" STRING.= EXEC.IF ${at} (`);
  const model = smallModel(`${tests.join(" ")} -1 ${")".repeat(250)}`, "s:STRING", "n:INTEGER");
  expect(codeOf(model)).toContain('    case "k249": return 249;\n    default: return -1;');
});

it("gives no value for a label that training never saw", async (context) => {
  const model = {
    program: '( TIER "basic" STRING.= EXEC.IF 5 4 )',
    inputs: [{ name: "tier", stack: "STRING", binding: "TIER" }],
    outputs: [{ name: "fee", stack: "INTEGER" }],
    training: [{ name: "tier", labels: ["basic", '"plus"\n'] }],
  };
  const fee = await functionOf(model, {});
  expect(["basic", '"plus"\n', " Basic", "super"].map((tier) => fee({ tier }))).toEqual([
    5,
    4,
    5,
    null,
  ]);
  expect(typeErrors(context, [codeOf(model, {})])).toEqual([]);
}, 60_000);
