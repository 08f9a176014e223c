import type { Finding } from "@pushvm/table";
import { button, element, find, letKeyboardScroll } from "../../dom.ts";
import { drawFinding } from "../../rules/findings.ts";
import { asSentence, counted } from "../../words.ts";
import type { Answers } from "../sheet/answers.ts";
import type { Edit } from "../sheet/edits.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Actions, Scene, View } from "./view.ts";

const NAMED_ROWS = 5;

/** Why the rule is in doubt, and what was assumed or passed over in reading the sheet. */
export class NotesView implements View {
  readonly #place = find("fill-findings", HTMLElement);
  readonly #actions: Actions;
  #drawn: Answers | undefined;

  constructor(actions: Actions) {
    this.#actions = actions;
  }

  draw(scene: Scene): void {
    const { session, target } = scene;
    const answers = target && session.answersAt(target.column);
    if (answers && answers === this.#drawn) return;
    this.#drawn = answers;
    const { problem, doubts = [], warnings = [] } = answers ?? {};
    this.#place.replaceChildren(
      ...(problem?.alternatives.length ? [this.#drawFinding(problem, "problem")] : []),
      ...doubts.map((doubt) => element("p", "doubt", asSentence(doubt))),
      ...(answers ? drawExceptions(session.sheet, answers) : []),
      ...this.#drawPlaceholders(scene, answers?.placeholders ?? []),
      ...warnings.map((warning) => this.#drawFinding(warning, "warning")),
      ...session.opened.notes.map((note) => element("p", "", asSentence(note))),
    );
    letKeyboardScroll([find("filling", HTMLElement)]);
  }

  #drawFinding(finding: Finding, kind: "problem" | "warning"): HTMLElement {
    return drawFinding(finding, kind, (choices) => this.#edit({ kind: "choices", choices }));
  }

  #drawPlaceholders({ session, target }: Scene, rows: readonly number[]): HTMLElement[] {
    if (!target || rows.length === 0) return [];
    const { columns, rowNumbers } = session.sheet;
    const named = rows
      .slice(0, NAMED_ROWS)
      .map((row) => `“${columns[target.column]?.[row]?.trim()}” in row ${rowNumbers[row]}`);
    if (rows.length > NAMED_ROWS) named.push(counted(rows.length - NAMED_ROWS, "other"));
    const note = `The rule leaves ${named.join(", ")} as typed, and learns nothing there.`;
    const take = button("Learn from such cells too", () =>
      this.#edit({ kind: "fill", target: { ...target, takesPlaceholders: true } }),
    );
    return [element("p", "", note, take)];
  }

  #edit(edit: Edit): void {
    // The button is about to go.
    this.#actions.goTo();
    this.#actions.edit(edit);
  }
}

function drawExceptions(
  { columns, rowNumbers }: Sheet,
  { column, exceptions }: Answers,
): HTMLElement[] {
  return [...exceptions].slice(0, NAMED_ROWS).map(([row, expected]) => {
    const given = expected ? `“${expected}”` : "nothing";
    const note = `Row ${rowNumbers[row]} has “${columns[column]?.[row]}”, where the rule gives ${given}.`;
    return element("p", "problem", note);
  });
}
