import { dot, type Series } from "../../../regression/series.ts";

/** Ranks, so that no input's units or skew decide what is near. Equal values share one. */
function ranks(values: Series): Series {
  const sorted = values.toSorted();
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}

/** For each row, the nearest one with other inputs; itself if there is none. */
export function nearestRows(inputs: readonly Series[], rows: number): number[] {
  const places = inputs.map(ranks);
  return Array.from({ length: rows }, (_, row) => {
    let nearest = row;
    let least = Number.POSITIVE_INFINITY;
    for (let other = 0; other < rows; other++) {
      let distance = 0;
      for (const each of places) distance += ((each[row] as number) - (each[other] as number)) ** 2;
      if (distance > 0 && distance < least) [nearest, least] = [other, distance];
    }
    return nearest;
  });
}

/** The correlation between the rank of each row's value and its neighbour's. For noise it is near 0. */
export function likeness(values: Series, nearest: readonly number[]): number {
  const own = ranks(values).map((rank) => rank - (values.length - 1) / 2);
  const beside = own.map((_, row) => own[nearest[row] as number] as number);
  return dot(own, beside) / Math.sqrt(dot(own, own) * dot(beside, beside)) || 0;
}
