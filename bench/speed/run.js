// Runs a second on each workload, beside any peers and an earlier release. See docs/performance.md.
import { parseArgs } from "node:util";
import { failUsage, figure, hardware, median, printTable } from "../report.js";
import { measure, ownContestant, peerContestant, withoutSkipped } from "./contestants.js";
import { workloads } from "./workloads.js";

const USAGE =
  "Usage: pnpm bench [WORKLOAD]... [--peer NAME=COMMAND]... [--release CHECKOUT] [--plain] [--without-text] [--rounds 3] [--seconds 0.2]";

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        peer: { type: "string", multiple: true, default: [] },
        release: { type: "string" },
        plain: { type: "boolean", default: false },
        "without-text": { type: "boolean", default: false },
        rounds: { type: "string", default: "3" },
        seconds: { type: "string", default: "0.2" },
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
const release = values.release && ownContestant("Last release", "default", values.release);
const contestants = [
  pushvm,
  ...(release ? [release] : []),
  ...(values["without-text"] ? [ownContestant("Without text", "without-text")] : []),
  ...(values.plain ? [ownContestant("Plain loop", "plain")] : []),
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

const times = (ratio) => (Number.isFinite(ratio) ? `${figure(ratio)}×` : "–");
const notes = [];

/** What a batch gains over the last release's loop of `reset`, `define` and `run`. */
const caseByCase = ownContestant("Case by case", "case-by-case", values.release);

const rows = chooseWorkloads(positionals).map((whole) => {
  console.error(`Measuring ${whole.name}`);
  const workload = peers.reduce(withoutSkipped, whole);
  const extra = workload.name === "vector-cases" ? [caseByCase] : [];
  const results = race([...contestants, ...extra], workload, rounds, seconds);
  const over = (...others) =>
    results.get(pushvm).runs / Math.max(0, ...others.map((other) => results.get(other)?.runs ?? 0));
  if (workload.sources.length < whole.sources.length) {
    const share = `${workload.sources.length} of its ${whole.sources.length} programs`;
    notes.push(`\`${workload.name}\` is the ${share} that the peers can run.`);
  }
  if (extra.length > 0) {
    const loop = `${release ? "the last release's" : "a"} loop over the cases`;
    notes.push(`On \`${workload.name}\`, a batch is ${times(over(caseByCase))} ${loop}.`);
  }
  return [
    `\`${workload.name}\``,
    ...contestants.map((contestant) => cell(results.get(contestant))),
    ...(release ? [times(over(release))] : []),
    times(over(...peers)),
  ];
});

console.log(
  `Runs a second (steps a second, peak memory); medians of ${rounds} rounds on ${hardware}.\n`,
);
const ratios = [...(release ? ["÷ last release"] : []), "÷ fastest peer"];
printTable(["Workload", ...contestants.map(({ name }) => name), ...ratios], rows);
console.log(notes.join("\n"));
