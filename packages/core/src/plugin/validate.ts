import { PosZInt } from "@pushvm/refined";
import type { Instruction } from "./instruction.ts";
import { MAX_RESULTS } from "./instruction.ts";
import type { Notation } from "./notation.ts";
import { INTERFACE_VERSION, type Plugin } from "./plugin.ts";
import { PluginError } from "./plugin-error.ts";
import type { Reading, TextForm, Writing } from "./reading-and-writing.ts";
import type { StackType } from "./stack-type.ts";
import { isWord } from "./words.ts";

/** Checks what the types promise, since a plugin may be plain JavaScript. */
export function validatePlugin(plugin: Plugin): void {
  if (typeof plugin?.name !== "string" || typeof plugin.interfaceVersion !== "number") {
    const name = typeof plugin?.name === "string" ? plugin.name : "unnamed";
    throw new PluginError(name, "is not a plugin: make it with definePlugin({ name, … })");
  }
  const problem = pluginProblem(plugin);
  if (problem !== undefined) throw new PluginError(plugin.name, problem);
}

function pluginProblem(plugin: Plugin): string | undefined {
  if (plugin.interfaceVersion !== INTERFACE_VERSION) {
    return `needs plugin interface version ${plugin.interfaceVersion}, but this @pushvm/core has version ${INTERFACE_VERSION}`;
  }
  const { stacks = [], instructions = [], includes = [], limits = {} } = plugin;
  if (![stacks, instructions, includes].every(Array.isArray)) {
    return "must give its stacks, instructions and includes as arrays";
  }
  if (typeof limits !== "object" || limits === null) return "must give its limits as an object";
  if (plugin.package !== undefined && typeof plugin.package !== "string") {
    return "must give its package as a string";
  }
  if (plugin.betweenSteps && typeof plugin.betweenSteps !== "function") {
    return "must give betweenSteps as a function";
  }
  return [
    ...stacks.map(stackProblem),
    ...instructions.map(instructionProblem),
    ...Object.entries(limits).map(([name, value]) =>
      PosZInt.isValid(value) ? undefined : `gives the limit ${name} a default that is no count`,
    ),
  ].find((problem) => problem !== undefined);
}

function stackProblem(type: StackType): string | undefined {
  if (typeof type?.name !== "string" || !/^[A-Z]+$/.test(type.name)) {
    return `has a stack named ${type?.name}, but a stack's name is upper-case letters`;
  }
  if (!PosZInt.isValid(type.id)) return `must give the stack ${type.name} a whole number as its id`;
  const required = ["print", "equals", "toValue", "fromValue"] as const;
  const missing = required.find((member) => typeof type[member] !== "function");
  if (missing) return `must give the stack ${type.name} a function ${missing}`;
  const { literal } = type;
  if (literal && !(literal.pattern instanceof RegExp && typeof literal.parse === "function")) {
    return `must give the literal of ${type.name} a pattern and a function parse`;
  }
  const { notation } = type;
  if (notation && typeof notation.type !== "string") {
    return `must give the notation of ${type.name} a type, as text`;
  }
  const { textForms = [] } = type;
  if (!Array.isArray(textForms) || !textForms.every(isTextForm)) {
    return `must list the textForms of ${type.name}, each with a stack, and with an instruction and a function propose in each reading and writing`;
  }
  return notationProblem(notation?.equals, `${type.name}.=`);
}

function isTextForm(form: TextForm): boolean {
  const isWay = (way: Reading | Writing): boolean =>
    typeof way?.instruction === "string" && typeof way.propose === "function";
  return (
    typeof form?.stack === "string" &&
    [form.readings ?? [], form.writings ?? []].every(
      (ways) => Array.isArray(ways) && ways.every(isWay),
    ) &&
    (form.moves === undefined || typeof form.moves === "function")
  );
}

function instructionProblem(instruction: Instruction): string | undefined {
  if (typeof instruction?.name !== "string" || !isWord(instruction.name)) {
    return `has an instruction named ${instruction?.name}, but that is no upper-case word`;
  }
  const { name, takes, gives, reaches = [], keeps = 0 } = instruction;
  const isStackList = (types: unknown): boolean =>
    Array.isArray(types) && types.every((type) => typeof type?.name === "string");
  if (![takes, gives, reaches].every(isStackList)) {
    return `must list stacks, such as INTEGER, in the takes and gives of ${name}`;
  }
  if (gives.length > MAX_RESULTS) return `lets ${name} give more than ${MAX_RESULTS} results`;
  if (!PosZInt.isValid(keeps) || keeps > takes.length) {
    return `lets ${name} keep arguments that it does not take`;
  }
  if (typeof instruction.run !== "function" && !instruction.cursor) {
    return `must give ${name} a function run`;
  }
  return notationProblem(instruction.notation, name);
}

function notationProblem(notation: Notation | undefined, name: string): string | undefined {
  if (!notation) return undefined;
  const { code, formula = "", helpers = [], aliases = [] } = notation;
  const isText =
    [helpers, aliases].every(Array.isArray) &&
    [code, formula, ...helpers, ...aliases].every((each) => typeof each === "string");
  return isText
    ? undefined
    : `must give the notation of ${name} its code, formula and list of helpers as text`;
}
