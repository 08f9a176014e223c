// A peak or a dip, where and as wide as it would take the most from the residuals.

import { BRACKETS, EXP } from "../../../../regression/formula/curves.ts";
import { applied, fixed, free, type Sum } from "../../../../regression/formula/formula.ts";
import { Pursuit } from "../../../../regression/parts/pursuit.ts";
import { dot } from "../../../../regression/series.ts";
import { type Axis, bell, isTelling, type Move, squareAbout } from "./move.ts";

/** Each width is this many times the last. The narrowest is the usual gap between rows. */
const WIDER = 2.2;
/** Widths beyond which a bell is as good as 0. */
const REACH = 4;

function* placesOn({ least, range, distinct }: Axis): Generator<{ centre: number; width: number }> {
  for (let width = range / distinct; width < range / 3; width *= WIDER) {
    for (let centre = least + width; centre < least + range; centre += width)
      yield { centre, width };
  }
}

export const peaks: Move = (leftover, { sample, axes, allows }) =>
  axes.flatMap((axis): Sum[] => {
    const { formula, residuals, slopes } = leftover;
    const places = [...placesOn(axis)];
    const columns = places.map(({ centre, width }) => {
      const column = sample.blank();
      for (let row = 0; row < column.length; row++) {
        const distance = Math.abs((axis.values[row] as number) - centre) / width;
        if (distance < REACH) column[row] = Math.exp(-0.5 * distance * distance);
      }
      return column;
    });
    sample.charge(2 * columns.length);
    // The formula may have bent towards the peak, so its constants are free to move back.
    const [best] = Pursuit.of(sample, columns, sample.weights, residuals, slopes).best(1);
    const place = best && places[best.index];
    if (!place || !isTelling(dot(residuals, residuals) - best.error * sample.rows, leftover))
      return [];
    const { centre, width } = place;
    const lorentzian = applied(
      BRACKETS,
      [fixed(1, [squareAbout(axis, centre)]), free(width ** 2, [])],
      -1,
    );
    const shapes = allows(EXP) ? [bell(axis, centre, width), lorentzian] : [lorentzian];
    return shapes.map((shape) => [...formula, free(0, [shape])]);
  });
