// Runs a second on each workload, beside the plain loop and any peers. See docs/performance.md.
import { parseArgs } from "node:util";
import { failUsage, figure, hardware, median, printTable } from "../report.js";
import { measure, ownContestant, peerContestant } from "./contestants.js";
import { workloads } from "./workloads.js";

const USAGE =
  "Usage: pnpm bench [WORKLOAD]... [--peer NAME=COMMAND]... [--without-text] [--rounds 3] [--seconds 0.3]";

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        peer: { type: "string", multiple: true, default: [] },
        "without-text": { type: "boolean", default: false },
        rounds: { type: "string", default: "3" },
        seconds: { type: "string", default: "0.3" },
      },
    });
  } catch (error) {
    return failUsage(`${error.message}\n${USAGE}`);
  }
}

function chooseWorkloads(names) {
  const known = workloads.map(({ name }) => name);
  const stray = names.find((name) => !known.includes(name));
  if (stray) failUsage(`No workload ${stray}; there are ${known.join(", ")}`);
  return workloads.filter(({ name }) => names.length === 0 || names.includes(name));
}

/** The medians of each contestant that can run the workload. Rounds take turns, since machines drift. */
function race(contestants, workload, rounds, seconds) {
  const results = new Map(contestants.map((contestant) => [contestant, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [contestant, measured] of results) {
      const result = measure(contestant, workload, seconds);
      if (result) measured.push(result);
      else results.delete(contestant);
    }
  }
  const medians = (measured) => ({
    runs: median(measured.map((each) => each.runs / each.seconds)),
    steps: median(measured.map((each) => each.steps / each.seconds)),
    peakBytes: median(measured.map((each) => each.peakBytes)),
  });
  return new Map([...results].map(([contestant, measured]) => [contestant, medians(measured)]));
}

const { values, positionals } = readArguments();
const [rounds, seconds] = ["rounds", "seconds"].map((flag) =>
  Number(values[flag]) > 0
    ? Number(values[flag])
    : failUsage(`--${flag} must be a positive number, got ${values[flag]}`),
);
const pushvm = ownContestant("pushvm", "default");
const peers = values.peer.map(peerContestant);
const contestants = [
  pushvm,
  ...(values["without-text"] ? [ownContestant("Without text", "without-text")] : []),
  ownContestant("Plain loop", "plain"),
  ...peers,
];

function cell(result) {
  if (!result) return "–";
  const details = [
    result.steps > 0 && `${figure(result.steps / 1e6)}M`,
    result.peakBytes > 0 && `${Math.round(result.peakBytes / 2 ** 20)} MiB`,
  ].filter(Boolean);
  return figure(result.runs) + (details.length > 0 ? ` (${details.join(", ")})` : "");
}

const vectorRatios = [];
const rows = chooseWorkloads(positionals).map((workload) => {
  console.error(`Measuring ${workload.name}`);
  const results = race(contestants, workload, rounds, seconds);
  const fastestPeer = Math.max(0, ...peers.map((peer) => results.get(peer)?.runs ?? 0));
  const ratio = fastestPeer > 0 ? results.get(pushvm).runs / fastestPeer : undefined;
  if (ratio && workload.name.includes("vector")) vectorRatios.push(ratio);
  const cells = contestants.map((contestant) => cell(results.get(contestant)));
  return [`\`${workload.name}\``, ...cells, ratio ? `**${ratio.toFixed(2)}×**` : "–"];
});

console.log(
  `Runs a second (steps a second, peak memory); medians of ${rounds} rounds on ${hardware}.\n`,
);
printTable(["Workload", ...contestants.map(({ name }) => name), "÷ fastest peer"], rows);
if (vectorRatios.length > 0) {
  const mean =
    vectorRatios.reduce((product, ratio) => product * ratio) ** (1 / vectorRatios.length);
  console.log(`Geometric mean of ${vectorRatios.length} vector workloads: ${mean.toFixed(2)}×`);
}
