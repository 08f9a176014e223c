import { machineWith } from "../data/model.ts";
import type { PluginOptions, TrainedModel } from "./training.ts";

/** The words of a program that are no instruction and no input, and that it does not define either. */
function strayNames(
  { program, inputs, limits }: TrainedModel,
  { plugins = [] }: PluginOptions,
): string[] {
  const machine = machineWith(plugins, limits);
  const words = [...machine.tokens(program)].map(({ kind, start, end }) => ({
    kind,
    word: program.slice(start, end).toUpperCase(),
  }));
  const usesNames = machine.instructions.some(
    ({ name, takes }) => takes.includes("NAME") && words.some(({ word }) => word === name),
  );
  const names = words.filter(({ kind }) => kind === "name").map(({ word }) => word);
  const stray = names.filter(
    (name) =>
      !inputs.some(({ binding }) => binding.toUpperCase() === name) &&
      !(usesNames && /^[\p{L}_][^.]*$/u.test(name)),
  );
  return [...new Set(stray)];
}

/** What anyone who uses a model should know of it, as warnings. */
export function checkModel(model: TrainedModel, options: PluginOptions = {}): string[] {
  const { score, fitted } = model;
  const stray = strayNames(model, options).map((name) => JSON.stringify(name));
  const outcome = fitted
    ? "so its values are estimates"
    : "so its search failed, and its values may be wrong";
  return [
    ...(score
      ? [
          `the model gave ${score.passed} of its ${score.total} training answers exactly, ${outcome}`,
        ]
      : []),
    ...(stray.length > 0
      ? [
          `the model's program has ${stray.slice(0, 5).join(", ")}, which is no instruction and no input, and does nothing. A program is Push, as in ( NET 1.21 FLOAT.* ); to give a formula, use --rule`,
        ]
      : []),
  ];
}
