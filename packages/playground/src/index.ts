import { EvolveTab } from "./evolve/tab.ts";
import { WELCOME } from "./examples.ts";
import { FillTab } from "./fill/tab.ts";
import { RunTab } from "./run/tab.ts";
import { DEFAULT_SEED, fromFragment, PLUGIN_NAMES, type Setup } from "./setup.ts";
import { showTab, startTabs } from "./tabs.ts";

const runTab = new RunTab();

function open(setup: Setup | undefined): void {
  if (!setup) return;
  showTab("run");
  runTab.open(setup);
}

// It starts a worker and a search, so it waits until it is wanted.
let fillTab: FillTab | undefined;
startTabs((tab) => {
  if (tab === "fill" && !fillTab) fillTab = new FillTab();
});
new EvolveTab((program) => {
  open({ program, seed: DEFAULT_SEED, plugins: PLUGIN_NAMES });
  runTab.focus();
});
open(fromFragment(location.hash) ?? WELCOME);
window.addEventListener("hashchange", () => open(fromFragment(location.hash)));
