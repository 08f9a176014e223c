/// <reference path="./alea.d.ts" />
export { createMachine } from "./create-machine.ts";
export type { Limits } from "./dialect/limits.ts";
export type { Status } from "./engine/run.ts";
export { findInstructions } from "./find-instructions.ts";
export type {
  Batch,
  BatchInputs,
  InstructionInfo,
  Machine,
  RunResult,
  Runs,
  Snapshot,
  StackName,
  StackValue,
  StepResult,
} from "./machine.ts";
export type { LimitOptions, MachineOptions } from "./options.ts";
export type { Column, Constant } from "./plugin/column.ts";
export type { Code, Context, Stack } from "./plugin/context.ts";
export type { Form, Operand, Translation, Translations } from "./plugin/forms.ts";
export { defineInstruction, type Instruction } from "./plugin/instruction.ts";
export type { Notation, StackNotation } from "./plugin/notation.ts";
export { definePlugin, type Plugin } from "./plugin/plugin.ts";
export { PluginError } from "./plugin/plugin-error.ts";
export { createRandom, type Random } from "./plugin/random.ts";
export type { Move, Proposal, Reading, TextForm, Writing } from "./plugin/reading-and-writing.ts";
export { defineStack, type Reject, type StackType, stackNamed } from "./plugin/stack-type.ts";
export type { Usage } from "./plugin/usage.ts";
export { CODE, EXEC, NAME } from "./stacks/code.ts";
export { defineLoop } from "./stacks/define-loop.ts";
export { BOOLEAN, FLOAT, INTEGER } from "./stacks/scalars.ts";
export { PushSyntaxError, type SyntaxProblem } from "./syntax/syntax-error.ts";
export type { Token } from "./syntax/tokens.ts";
