import { basename } from "node:path";
import type { Plugin } from "@pushvm/core";
import { type Evolution, type Example, plotFit } from "@pushvm/evolve";
import { counted, grouped, printable } from "../printable.ts";
import { cellWriter } from "../tables/cells.ts";
import { stepChart } from "./chart.ts";
import { withError } from "./constants.ts";
import { frontNotes, frontTable, outlierLines, outputsWithFronts } from "./fit.ts";
import { html, type Markup } from "./markup.ts";
import { effortOf, type Outcome, shownFormula, type Trial } from "./outcome.ts";
import { scatterPlot } from "./plot.ts";
import { briefError } from "./progress.ts";
import { runLine, summaryLines } from "./runs.ts";
import { STYLE } from "./style.ts";
import { verdictLines } from "./text.ts";

const MAX_FAILURES = 1000;
const MAX_CELL_LENGTH = 500;

/** One page that needs no other file and runs no script. */
export function renderReport(outcome: Outcome, plugins: readonly Plugin[]): string {
  const { evolution, experiment, machine, train, test } = outcome;
  const { program, inputs, outputs } = evolution.model;
  const title = `A program for ${printable(basename(train.table.name))}`;
  const [verdict = "", ...figures] = verdictLines(outcome);
  const formula = shownFormula(evolution);
  const columns = [
    ...inputs.map(({ name, stack, binding }) => [name, stack, `input, named ${binding}`]),
    ...outputs.map(({ name, stack }) => [name, stack, "output, left on its stack"]),
  ];
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${STYLE}
</head>
<body>
<h1>${title}</h1>
<p><strong>${verdict}</strong>${figures.map((line) => html`<br>${line}`)}
<br><span class="soft">${effortOf(evolution)}.</span></p>
${formula ? html`<h2>Formula</h2>\n<pre>${formula.split("\n").map(printable).join("\n")}</pre>` : ""}
${constants(evolution)}
${list("Doubts", evolution.doubts.map(printable))}
${list("Rows that do not fit", outlierLines(outcome))}
${fitPlots(outcome, plugins)}
${outputsWithFronts(evolution).map((output) => front(evolution, output))}
${experiment ? list("Runs", [...summaryLines(experiment), ...experiment.runs.map(runLine)]) : ""}
<h2>Program</h2>
<pre>${machine.format(program)}</pre>
${table(
  ["Column", "Type", "Role"],
  columns.map((cells) => cells.map((text) => cell(text))),
)}
${evolution.generations > 0 ? charts(evolution) : ""}
${failures("training", train, outcome)}
${test ? failures("test", test, outcome) : ""}
</body>
</html>
`.source;
}

function list(heading: string, lines: readonly string[]): Markup | "" {
  if (lines.length === 0) return "";
  return html`<h2>${heading}</h2>\n<ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`;
}

function constants({ law, constants: all, found }: Evolution): Markup | "" {
  if (!law || !found) return "";
  const rows = all.map((each) => [each.name, withError(each), String(each.value)]);
  return html`<h2>Constants</h2>
<pre>${law.split("\n").map(printable).join("\n")}</pre>
${table(
  ["Name", "Value ± standard error", "Unrounded"],
  rows.map((cells) => cells.map((text) => cell(text))),
)}`;
}

/** An exact solution has no residuals to show. */
function fitPlots(
  { evolution, train, tolerance }: Outcome,
  plugins: readonly Plugin[],
): Markup | "" {
  if (evolution.solved && tolerance === undefined) return "";
  const plots = plotFit(evolution.model, train.table.dataset.rows, { plugins });
  if (plots.length === 0) return "";
  return html`<h2>The fit to the training rows</h2>\n<div class="charts">${plots.map(scatterPlot)}</div>`;
}

function front(evolution: Evolution, output: string): Markup {
  const [header = [], ...rows] = frontTable(evolution, output);
  const cells = rows.map((row) => row.map((text) => html`<td>${text}</td>`));
  return html`<h2>The best formula for ${printable(output)} at each size</h2>
${table(header, cells)}
<p class="soft">The model has the one marked *. <code>--pick NODES</code> takes another.
${frontNotes(evolution, output).join(" ")}</p>`;
}

function charts({ history, generations: lastGeneration, train }: Evolution): Markup {
  const sized = history.map(({ error }) => error).filter((error) => briefError(error) !== "∞");
  return html`<h2>The best program as the search went on</h2>
<div class="charts">${stepChart({
    title: "Mean error",
    points: history.map(({ generation, error }) => ({ generation, value: error })),
    lastGeneration,
    ceiling: Math.max(0, ...sized) || 1,
    label: briefError,
  })}${stepChart({
    title: "Training rows passed",
    points: history.map(({ generation, passed }) => ({ generation, value: passed })),
    lastGeneration,
    ceiling: train.total,
    label: grouped,
  })}</div>`;
}

function failures(role: string, { table: file, score }: Trial, { machine }: Outcome): Markup {
  const { inputs, outputs, rows } = file.dataset;
  const heading = html`<h2>Failed ${role} rows in ${printable(basename(file.name))}</h2>`;
  if (score.failures.length === 0) return html`${heading}<p>None.</p>`;
  const [inputCells, outputCells] = [cellWriter(inputs, machine), cellWriter(outputs, machine)];
  const header = [
    "Row",
    ...inputs.map(({ name }) => name),
    ...outputs.flatMap(({ name }) => [`${name} expected`, `${name} given`]),
  ];
  const body = score.failures.slice(0, MAX_FAILURES).map(({ row, outputs: answers }) => {
    const example = rows[row] as Example;
    const given = outputCells(answers);
    return [
      cell(String(file.rowNumbers[row]), "soft"),
      ...inputCells(example.inputs).map((text) => cell(text)),
      ...outputCells(example.outputs).flatMap((expected, at) => [
        cell(expected),
        cell(given[at] ?? null, given[at] === expected ? "" : "wrong"),
      ]),
    ];
  });
  const rest = score.failures.length - body.length;
  const more = rest > 0 ? html`<p>And ${counted(rest, "more row")}.</p>` : "";
  return html`${heading}${table(header, body)}${more}`;
}

function table(header: readonly string[], rows: readonly Markup[][]): Markup {
  return html`<div class="scroll"><table>
<tr>${header.map((name) => html`<th>${printable(name)}</th>`)}</tr>
${rows.map((cells) => html`<tr>${cells}</tr>\n`)}</table></div>`;
}

function cell(text: string | null, style = ""): Markup {
  if (!text)
    return html`<td class="${style}"><em>${text === null ? "no answer" : "empty"}</em></td>`;
  const shown = text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text;
  // Shading shows where a value with spaces around it ends.
  const content =
    shown === shown.trim() ? printable(shown) : html`<mark>${printable(shown)}</mark>`;
  return html`<td class="${style}">${content}</td>`;
}
