import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { InstructionInfo, SyntaxProblem } from "@pushvm/core";
import { element, find, letKeyboardScroll, prose } from "../dom.ts";
import { complete, describe, type Instructions, instructionAt, tooltipAt } from "./help.ts";
import { push } from "./language.ts";
import { theme } from "./theme.ts";

/** The program's text, with help and problems below it. Tab is left unbound, so it is no trap. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  #instructions: Instructions = new Map();

  constructor(onEdit: () => void) {
    this.#extensions = [
      push,
      theme,
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      closeBrackets(),
      placeholder("( 2 3 INTEGER.+ )"),
      autocompletion({
        icons: false,
        override: [(context) => complete(this.#instructions, context)],
      }),
      hoverTooltip(({ state }, position) => tooltipAt(this.#instructions, state, position), {
        hideOnChange: true,
      }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) onEdit();
        if (docChanged || selectionSet) this.#showHelp();
      }),
    ];
    this.#view = new EditorView({
      // In a shadow root CodeMirror needs no <style> element, which the page's policy refuses.
      parent: find("editor", HTMLElement).attachShadow({ mode: "open" }),
    });
  }

  /** Starts on another text, with no history: Undo must not carry one program into another. */
  open(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Undo brings back what this replaces. */
  set text(insert: string) {
    if (insert === this.text) return;
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert },
      selection: { anchor: 0 },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
  }

  setInstructions(instructions: readonly InstructionInfo[]): void {
    this.#instructions = new Map(instructions.map((each) => [each.name, each]));
    this.#showHelp();
  }

  showProblems(problems: readonly SyntaxProblem[]): void {
    const diagnostics = problems.map((problem) => ({
      from: problem.start,
      to: problem.end,
      severity: "error" as const,
      message: explain(problem),
      renderMessage: () => prose(explain(problem)),
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
    find("problems", HTMLElement).replaceChildren(
      ...problems.map((each) => this.#drawProblem(each)),
    );
  }

  #drawProblem(problem: SyntaxProblem): HTMLElement {
    const { line, column, start, end } = problem;
    const button = element(
      "button",
      "",
      element("code", "place", `${line}:${column}`),
      " ",
      prose(explain(problem)),
    );
    button.addEventListener("click", () => {
      this.#view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
      this.#view.focus();
    });
    return element("li", "", button);
  }

  #showHelp(): void {
    const { state } = this.#view;
    const found = instructionAt(this.#instructions, state, state.selection.main.head);
    find("help", HTMLElement).replaceChildren(...(found ? [describe(found.instruction)] : []));
    letKeyboardScroll([find("program-aid", HTMLElement)]);
  }
}

function explain({ message, hint }: SyntaxProblem): string {
  return `${message}. ${hint}`;
}
