import { element, find, onPress, onToggle, setAction, setEnabled } from "../dom.ts";
import { showStatus, type Tone } from "../status.ts";
import { onShortcut } from "../tabs.ts";
import { count, counted } from "../words.ts";
import type { Player, Reason } from "./player.ts";
import type { Frame } from "./timeline.ts";

/** The buttons, the slider and the status line above the stacks. */
export class Transport {
  readonly #run: HTMLButtonElement;
  readonly #step: HTMLButtonElement;
  readonly #backward: HTMLButtonElement[];
  readonly #slider = find("position", HTMLInputElement);
  readonly #status = find("run-status", HTMLElement);
  #isMoving = false;

  constructor(player: Player) {
    const toggle = (): void => (this.#isMoving ? player.stop() : player.run());
    this.#run = onToggle("run", toggle);
    this.#step = onPress("step", () => player.stepBy(1));
    const back = onPress("back", () => player.stepBy(-1));
    this.#backward = [back, onPress("reset", () => player.seek(0))];
    this.#slider.addEventListener("input", () => player.seek(this.#slider.valueAsNumber));
    onShortcut("run", "Enter", toggle);
    onShortcut("run", ".", () => this.#step.click());
    onShortcut("run", ",", () => back.click());
  }

  /** For a new program: the slider reaches as far as a program has been run. */
  rewind(): void {
    this.#slider.max = "0";
  }

  showMoving(steps: number): void {
    this.#setState(true, false, false);
    showStatus(this.#status, "busy", "Running", `step ${count(steps)}`);
  }

  showError(title: string, detail: string): void {
    this.#setState(false, false, false);
    setEnabled(this.#run, false);
    showStatus(this.#status, "bad", title, detail);
  }

  showFrame(frame: Frame, reason: Reason): void {
    const { status, steps, ran } = frame;
    this.#setState(false, status === "running", steps > 0);
    this.#slider.max = String(Math.max(Number(this.#slider.max), steps));
    this.#slider.valueAsNumber = steps;
    const [tone, title, detail] = describe(frame, reason);
    showStatus(this.#status, tone, title, detail, ...(ran ? [" ", element("code", "", ran)] : []));
  }

  #setState(isMoving: boolean, canStep: boolean, canGoBack: boolean): void {
    this.#isMoving = isMoving;
    setAction(this.#run, isMoving ? "Stop" : "Run");
    setEnabled(this.#step, canStep);
    for (const button of this.#backward) setEnabled(button, canGoBack);
  }
}

function describe({ status, steps, ran }: Frame, reason: Reason): [Tone, string, string] {
  const after = `after ${counted(steps, "step")}`;
  const ending = ran ? `${after}; the last ran` : after;
  if (status === "done") return ["good", "Done", ending];
  if (status === "stack-limit") return ["warn", "Stack limit", ending];
  if (status === "memory-limit") return ["warn", "Memory limit", ending];
  if (reason === "run") return ["warn", "Step limit", `${after}. Run again to go on.`];
  if (reason === "stop") return ["idle", "Stopped", after];
  if (steps === 0) return ["idle", "Ready", "Run the program, or take it step by step."];
  return ["idle", `Step ${count(steps)}`, "ran"];
}
