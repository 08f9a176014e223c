import { EvolveTab } from "./evolve/tab.ts";
import { offerClearing } from "./kept/clearing.ts";
import { keep, kept, openStore } from "./kept/store.ts";
import { showFailure } from "./notice.ts";
import { linkedSetup } from "./run/address.ts";
import { RunTab } from "./run/tab.ts";
import { DEFAULT_SEED, PLUGIN_NAMES, type Setup } from "./setup.ts";
import { startTabs, type Tab } from "./tabs.ts";

await openStore();
offerClearing();

// It brings a grid, a worker and a search, so it waits until it is wanted.
let isFillStarted = false;
const showTab = startTabs((tab) => {
  keep("tab", tab);
  if (tab !== "fill" || isFillStarted) return;
  isFillStarted = true;
  import("./fill/tab.ts").then(
    ({ FillTab }) => new FillTab(),
    () => showFailure("The Fill tab did not load."),
  );
});

const linked = linkedSetup();
const runTab = new RunTab();
new EvolveTab((program) => {
  open({ program, seed: DEFAULT_SEED, plugins: PLUGIN_NAMES });
  runTab.focus();
});

function open(setup: Setup | undefined): void {
  if (!setup) return;
  showTab("run");
  runTab.open(setup);
}

if (linked) open(linked);
else showTab(kept<Tab>("tab") ?? "run");
window.addEventListener("hashchange", () => open(linkedSetup()));
