import type { SyntaxProblem } from "@pushvm/core";
import { connect } from "../connect.ts";
import { element, find, onPress } from "../dom.ts";
import { Editor } from "../editor/editor.ts";
import { asWork, PROGRAMS } from "../examples.ts";
import { WorkMenu } from "../kept/work-menu.ts";
import { notify } from "../notice.ts";
import { DEFAULT_SEED, PLUGIN_NAMES, type PluginName, type Setup } from "../setup.ts";
import { counted, firstLine, messageOf } from "../words.ts";
import { share, storeSoon } from "./address.ts";
import { Player } from "./player.ts";
import { StacksView } from "./stacks-view.ts";
import { Transport } from "./transport.ts";
import type { MachineWorker } from "./worker.ts";

/** Joins the editor and the settings to the machine and its stacks. */
export class RunTab {
  readonly #worker = connect<MachineWorker>(
    new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  );
  readonly #editor = new Editor(() => this.#edited());
  readonly #stacks = new StacksView();
  readonly #player = new Player(this.#worker, {
    loaded: (problems) => this.#showLoaded(problems),
    moving: (steps) => this.#transport.showMoving(steps),
    failed: (message) => this.#transport.showError("Failed", message),
    arrived: (frame, reason) => {
      this.#transport.showFrame(frame, reason);
      this.#stacks.draw(frame.piles);
    },
  });
  readonly #transport: Transport = new Transport(this.#player);
  readonly #seed = find("seed", HTMLInputElement);
  readonly #switches = new Map(PLUGIN_NAMES.map((name) => [name, this.#addSwitch(name)]));
  readonly #works = new WorkMenu<Setup>({
    name: "run",
    menu: find("programs", HTMLSelectElement),
    examples: asWork(PROGRAMS, (program) => ({
      program,
      seed: DEFAULT_SEED,
      plugins: PLUGIN_NAMES,
    })),
    first: "moving-average",
    titleOf: ({ program }) => firstLine(program).replace(/^;\s*/, ""),
    show: (setup) => this.#show(setup),
  });

  constructor() {
    this.#seed.addEventListener("input", () => this.#edited());
    onPress("format", () => this.#format());
    onPress("share", () => share(this.#setup));
    this.#works.restore();
  }

  /** What was there stays in the menu. */
  open(setup: Setup): void {
    this.#works.add(setup);
  }

  focus(): void {
    find("run", HTMLButtonElement).focus();
  }

  get #setup(): Setup {
    const plugins = PLUGIN_NAMES.filter((name) => this.#switches.get(name)?.checked);
    return { program: this.#editor.text, seed: this.#seed.value, plugins };
  }

  #addSwitch(name: PluginName): HTMLInputElement {
    const box = element("input", "");
    box.type = "checkbox";
    box.addEventListener("change", () => {
      this.#edited();
      this.#loadInstructions();
    });
    find("plugins", HTMLElement).append(element("label", "switch", box, name));
    return box;
  }

  #show(setup: Setup): void {
    this.#seed.value = setup.seed;
    for (const [name, box] of this.#switches) box.checked = setup.plugins.includes(name);
    this.#editor.open(setup.program);
    this.#player.load(setup);
    this.#loadInstructions();
    if (location.hash) storeSoon(setup);
  }

  async #loadInstructions(): Promise<void> {
    this.#editor.setInstructions(await this.#worker.instructions(this.#setup.plugins));
  }

  #edited(): void {
    const setup = this.#setup;
    this.#player.load(setup);
    this.#works.save(setup);
    storeSoon(setup);
  }

  #showLoaded(problems: readonly SyntaxProblem[]): void {
    this.#editor.showProblems(problems);
    this.#transport.rewind();
    this.#stacks.restart(problems.length === 0);
    if (problems.length === 0) return;
    this.#transport.showError(
      "Cannot run",
      `The program has ${counted(problems.length, "problem")}.`,
    );
  }

  async #format(): Promise<void> {
    const setup = this.#setup;
    try {
      const formatted = await this.#worker.format(setup);
      // The user may have typed on meanwhile.
      if (this.#editor.text === setup.program) this.#editor.text = formatted;
    } catch (thrown) {
      notify(`Cannot format: ${messageOf(thrown)}`);
    }
  }
}
