import { grouped } from "../printable.ts";
import { html, type Markup } from "./markup.ts";

const [WIDTH, HEIGHT] = [440, 220];
const [LEFT, RIGHT, TOP, BOTTOM] = [62, WIDTH - 22, 12, HEIGHT - 40];

export interface Point {
  readonly generation: number;
  readonly value: number;
}

export interface Chart {
  readonly title: string;
  readonly points: readonly Point[];
  readonly lastGeneration: number;
  /** The value at the top of the axis. */
  readonly ceiling: number;
  label(value: number): string;
}

/** A line that holds each value until the next. */
export function stepChart({ title, points, lastGeneration, ceiling, label }: Chart): Markup {
  const across = (generation: number): string =>
    (LEFT + ((RIGHT - LEFT) * generation) / Math.max(lastGeneration, 1)).toFixed(1);
  const up = (value: number): string =>
    (BOTTOM - (BOTTOM - TOP) * Math.min(value / (ceiling || 1), 1)).toFixed(1);
  const steps = points.map(({ generation, value }, index) =>
    index === 0 ? `M${across(generation)} ${up(value)}` : `H${across(generation)}V${up(value)}`,
  );
  const levels = [...new Set([0, ceiling / 2, ceiling])].map(
    (value) => html`<path class="grid" d="M${LEFT} ${up(value)}H${RIGHT}"/>
<text x="${LEFT - 8}" y="${up(value)}" dy="4" text-anchor="end">${label(value)}</text>`,
  );
  const ticks = [...new Set([0, Math.round(lastGeneration / 2), lastGeneration])].map(
    (at) =>
      html`<text x="${across(at)}" y="${BOTTOM + 18}" text-anchor="middle">${grouped(at)}</text>`,
  );
  const dots = points.map(
    ({ generation, value }) => html`<circle cx="${across(generation)}" cy="${up(value)}" r="3">
<title>Generation ${grouped(generation)}: ${label(value)}</title></circle>`,
  );
  const curve = steps.length > 0 ? html`<path class="curve" d="${steps}H${RIGHT}"/>` : "";
  return html`<figure><figcaption>${title}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}, by generation">
${levels}${ticks}${curve}${dots}
<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 4}" text-anchor="middle">generation</text>
</svg></figure>`;
}
