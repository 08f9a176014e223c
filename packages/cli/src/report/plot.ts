import type { Plot } from "@pushvm/evolve";
import { printable } from "../printable.ts";
import { brief } from "./fit.ts";
import { html, type Markup } from "./markup.ts";

const [WIDTH, HEIGHT] = [440, 290];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, WIDTH - 32, 30, HEIGHT - 44];

const across = (share: number): string => (LEFT + (RIGHT - LEFT) * share).toFixed(1);
const up = (share: number): string => (BOTTOM - (BOTTOM - TOP) * share).toFixed(1);

/** With enough digits to differ from the axis's other ticks. */
function tick(value: number, [least, , most]: Plot["x"]["ticks"]): string {
  const shared = Math.ceil(Math.log10(Math.abs(value) / (most - least)));
  return shared > 1 && shared < 13 ? String(Number(value.toPrecision(shared + 2))) : brief(value);
}

export function scatterPlot({ title, x, y, points, line }: Plot): Markup {
  const levels = y.ticks.map(
    (value, at) => html`<path class="grid" d="M${LEFT} ${up(at / 2)}H${RIGHT}"/>
<text x="${LEFT - 8}" y="${up(at / 2)}" dy="4" text-anchor="end">${tick(value, y.ticks)}</text>`,
  );
  const ticks = x.ticks.map(
    (value, at) =>
      html`<text x="${across(at / 2)}" y="${BOTTOM + 20}" text-anchor="middle">${tick(value, x.ticks)}</text>`,
  );
  const path = line.map(([a, b], at) => `${at === 0 ? "M" : "L"}${across(a)} ${up(b)}`);
  const dots = points.map(
    ([a, b]) => html`<circle class="datum" cx="${across(a)}" cy="${up(b)}" r="3"/>`,
  );
  return html`<figure><figcaption>${printable(title)}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${printable(title)}">
${levels}${ticks}${dots}<path class="curve" d="${path}"/>
<text x="${LEFT}" y="${TOP - 14}">${printable(y.label)}</text>
<text x="${across(0.5)}" y="${HEIGHT - 4}" text-anchor="middle">${printable(x.label)}</text>
</svg></figure>`;
}
