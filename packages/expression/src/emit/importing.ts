// A program that has no expression, as a module that runs it on a machine.
import type { Language, Operation } from "../language/language.ts";
import { stackNotation } from "../language/lookup.ts";
import { fillHoles, helperName, withoutTypes } from "../language/snippets.ts";
import { wraps } from "../language/wrapping.ts";
import { quoted, valueText } from "../print/values.ts";
import { indented } from "./block.ts";
import { Identifiers, identifierFor } from "./identifiers.ts";
import { screening } from "./screening.ts";
import { braces, comment, defaultFunction, member, resultType } from "./signature.ts";
import { type Frame, functionName } from "./standalone.ts";

/** Where a plugin is imported from. Without `named`, it is the module's default export. */
export interface PluginSource {
  readonly from: string;
  readonly named?: string;
}

interface Program {
  readonly program: string;
  readonly limits?: Readonly<Record<string, number>>;
  readonly relies?: readonly string[];
}

/** The source of `run`, which tells whether the program ended with no accident on the way. */
function runner(
  { program, relies }: Program,
  language: Language,
  { machine, code, run }: Record<"machine" | "code" | "run", string>,
  isTyped: boolean,
): string {
  const words = new Set(String(language.machine.parse(program)).split(" "));
  const used = [...language.operations.values()].filter(
    ({ instruction }) => words.has(instruction) && !relies?.includes(instruction),
  );
  const wrapping = used.filter(({ instruction }) => wraps(instruction));
  // Without a record of the training rows, any instruction's declining may be part of the rule.
  const watched = relies ? used : [];
  const head = `function ${run}()${isTyped ? ": boolean" : ""} {`;
  if (wrapping.length + watched.length === 0) {
    return `${head}\n  return ${machine}.run(${code}).status === "done";\n}`;
  }
  const wrapTest = ({ instruction, takes, notation }: Operation): string => {
    const top = takes[0] === "INTEGER" ? "b" : `${machine}.peek("FLOAT") ?? NaN`;
    const exact = fillHoles(notation?.code ?? "", takes.length === 1 ? [top] : ["a", "b"]);
    return `if (next === ${quoted(instruction)} && wraps(${exact})) return false;`;
  };
  const declines = `${machine}.declined && ${valueText(watched.map((each) => each.instruction)).text}.includes(next)`;
  const pass = [
    `const next = ${machine}.print("EXEC", 0, 40) ?? "";`,
    ...(wrapping.length > 0
      ? [`const [a, b] = [1, 0].map((depth) => ${machine}.peek("INTEGER", depth) ?? NaN);`]
      : []),
    ...wrapping.map(wrapTest),
    `const { status } = ${machine}.step();`,
    ...(watched.length > 0 ? [`if (${declines}) return false;`] : []),
    'if (status !== "running") return status === "done";',
  ];
  const wrapsFunction = `const wraps = (n${isTyped ? ": number" : ""}) => Number.isFinite(n) && n !== (n | 0);`;
  const body = [
    ...(wrapping.length > 0 ? [wrapsFunction] : []),
    `${machine}.load(${code});`,
    `for (let steps = 0; steps < ${machine}.limits.maxSteps; steps++) {`,
    ...indented(pass),
    "}",
    "return false;",
  ];
  const about = comment(
    "Runs the program, and tells whether it ended with no accident on the way.",
  );
  return [about, head, ...indented(body), "}"].join("\n");
}

export function importingModule(
  model: Program,
  frame: Frame,
  language: Language,
  sources: readonly PluginSource[],
): string {
  const { isTyped, inputs, outputs } = frame;
  const names = new Identifiers();
  const name = names.claim([functionName(frame)]);
  const imported = (wanted: string, from: string, isDefault = false): [string, string] => {
    const local = names.claim([wanted]);
    const what = isDefault ? local : `{ ${local === wanted ? local : `${wanted} as ${local}`} }`;
    return [local, `import ${what} from ${quoted(from)};`];
  };
  const [create, core] = imported("createMachine", "@pushvm/core");
  const plugins = sources.map(({ from, named }) => imported(named ?? "plugin", from, !named));
  const [machine, code, run, output] = ["machine", "program", "run", "outputs"].map((each) =>
    names.claim([each]),
  ) as [string, string, string, string];

  const typeOf = (stack: string): string => stackNotation(language, stack)?.type ?? "unknown";
  const isCast = (stack: string): boolean => isTyped && !stackNotation(language, stack);
  const parameters = inputs.map(({ name: heading, stack, labels, required }) => {
    return {
      heading,
      labels,
      required,
      type: typeOf(stack),
      identifier: names.claim([identifierFor(heading, "input")]),
    };
  });
  const results = outputs.map(({ name: heading, stack }, at) => {
    const depth = outputs.slice(at + 1).filter((later) => later.stack === stack).length;
    const identifier = names.claim([
      outputs.length === 1 ? output : identifierFor(heading, "output"),
    ]);
    return {
      heading,
      identifier,
      code: `${machine}.peek(${quoted(stack)}${depth ? `, ${depth}` : ""})`,
    };
  });
  const helpers = new Map<string, string>();
  const helper = (source: string): string => {
    if (!helpers.has(source)) helpers.set(source, names.claim([helperName(source)]));
    return helpers.get(source) as string;
  };
  const body = [
    ...screening(parameters, helper),
    `${machine}.reset();`,
    ...inputs.map(({ binding, stack }, at) => {
      const value = `${parameters[at]?.identifier}${isCast(stack) ? " as never" : ""}`;
      return `${machine}.define(${quoted(binding)}, ${quoted(stack)}, ${value});`;
    }),
    `if (!${run}()) return null;`,
    ...(results.length === 1
      ? [`return ${results[0]?.code} ?? null;`]
      : [
          ...results.map((each) => `const ${each.identifier} = ${each.code};`),
          `if (${results.map((each) => `${each.identifier} === undefined`).join(" || ")}) return null;`,
          `return ${braces(
            results.map((each) => member(each.heading, each.identifier)),
            ",",
            false,
          )};`,
        ]),
  ];
  const limits = Object.entries(model.limits ?? {}).filter(([, limit]) => Number.isFinite(limit));
  const options = [
    `plugins: [${plugins.map(([local]) => local).join(", ")}]`,
    `limits: ${braces(
      limits.map(([limit, most]) => member(limit, String(most))),
      ",",
      false,
    )}`,
    "seed: 0",
  ];
  return `${[
    [core, ...plugins.map(([, line]) => line)].join("\n"),
    `const ${machine} = ${create}(${braces(options, ",", true)});\nconst ${code} = ${machine}.parse(${quoted(model.program)});`,
    defaultFunction(name, parameters, isTyped ? resultType(outputs, typeOf) : undefined, body),
    runner(model, language, { machine, code, run }, isTyped),
    ...[...helpers].map(([source, local]) =>
      (isTyped ? source : withoutTypes(source)).replace(helperName(source), local),
    ),
  ].join("\n\n")}\n`;
}
