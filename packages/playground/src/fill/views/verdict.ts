import { button, find } from "../../dom.ts";
import { showStatus, type Tone } from "../../status.ts";
import { asSentence, counted } from "../../words.ts";
import type { Answers } from "../sheet/answers.ts";
import type { Target } from "../sheet/sheet.ts";
import type { Actions, Scene, View } from "./view.ts";

type Verdict = readonly [Tone, title: string, detail: string];

/** The line above the grid: whether the rule is sure, and its question. */
export class VerdictView implements View {
  readonly #status = find("fill-status", HTMLElement);
  readonly #replies = find("replies", HTMLElement);
  readonly #actions: Actions;
  #said = "";

  constructor(actions: Actions) {
    this.#actions = actions;
  }

  draw(scene: Scene): void {
    const verdict = verdictOf(scene);
    // A screen reader would say it again at each move.
    if (this.#said === `${scene.target?.column} ${verdict}`) return;
    this.say(...verdict);
    this.#said = `${scene.target?.column} ${verdict}`;
    this.#replies.append(...this.#repliesTo(scene));
  }

  say(...[tone, title, detail]: Verdict): void {
    this.#said = "";
    showStatus(this.#status, tone, title, detail);
    this.#replies.replaceChildren();
  }

  #repliesTo({ session, target }: Scene): HTMLElement[] {
    const answers = target && session.answersAt(target.column);
    if (!answers || session.isLearning(answers.column)) return [];
    const { edit, goTo } = this.#actions;
    const { column, ask, exceptions, status } = answers;
    const [firstException] = exceptions.keys();
    const row = ask ?? firstException;
    if (row === undefined) return [];
    const reply = (label: string, action?: () => void): HTMLElement =>
      button(label, () => {
        goTo({ row, column });
        action?.();
      });
    const guess = ask === undefined ? undefined : answers.values.get(ask);
    const replies = [reply(`Go to row ${session.sheet.rowNumbers[row]}`)];
    if (guess)
      replies.unshift(reply("Yes", () => edit({ kind: "cells", row, column, block: [[guess]] })));
    if (status === "none" && exceptions.size > 0)
      replies.push(
        reply(`Allow ${counted(exceptions.size, "exception")}`, () =>
          edit({ kind: "fill", target: { ...target, exceptions: exceptions.size } }),
        ),
      );
    return replies;
  }
}

function verdictOf({ session, target }: Scene): Verdict {
  if (!target)
    return ["idle", "Nothing to fill", "Add a column, and type its first answers under it."];
  const { names, rowNumbers } = session.sheet;
  const heading = `“${names[target.column]}”`;
  const answers = session.answersAt(target.column);
  if (!answers || session.isLearning(target.column))
    return ["busy", "Learning", `${heading} from the typed answers.`];

  const { status, examples, ask, values, problem, ruleFault } = answers;
  const typed = counted(examples, "typed answer");
  const filled = `Filled ${target.rule ? "by your rule" : `from ${typed}`}${exceptionsIn(answers)}.`;
  switch (status) {
    case "waiting":
      return ["idle", "Your turn", `Type the first few answers under ${heading}.`];
    case "refused":
      return ruleFault
        ? ["bad", "Cannot use the rule", ruleFault.message]
        : ["bad", "Not filled", asSentence(problem?.message ?? "")];
    case "none":
      return [
        "warn",
        "No rule found",
        `${misfit(answers, target, typed)} Check them, or type more.`,
      ];
    case "sure":
      return ["good", "Sure", values.size > 0 ? filled : "The rule fits, and no cell is empty."];
    case "unsure": {
      if (ask === undefined) return ["warn", "Not sure", filled];
      const [row, guess] = [rowNumbers[ask], values.get(ask)];
      const question = guess ? `Is row ${row} “${guess}”?` : `What goes in row ${row}?`;
      return ["warn", "Not sure", `${filled} ${question}`];
    }
  }
}

function exceptionsIn({ exceptions: { size } }: Answers): string {
  return size > 0 ? `, with ${counted(size, "exception")}` : "";
}

function misfit({ exceptions: { size } }: Answers, { rule }: Target, typed: string): string {
  if (size === 0) return `that fits the ${typed}.`;
  return `${rule ? "Your rule" : "The nearest"} misses ${size} of the ${typed}.`;
}
