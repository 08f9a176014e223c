// Many laws fit equally well with other constants: a width's sign, a phase's turns, the order of two
// like terms. Of those, this takes the ones that a person would write.
import type { Landscape, Point } from "./landscape.ts";

const SAME_ERROR = 1e-9;
const LONGEST_TERM = 3;

/** With one or two neighbours negated, an angle turned by half, or two runs of them swapped. */
function* variantsOf(constants: readonly number[], among: readonly number[]): Generator<number[]> {
  const changed = (change: (value: number, place: number) => number): number[] =>
    constants.map((value, at) => (among.includes(at) ? change(value, among.indexOf(at)) : value));
  for (const first of among.keys()) {
    for (const last of [first, first + 1]) {
      yield changed((value, place) => (place >= first && place <= last ? -value : value));
    }
    yield changed((value, place) => (place === first ? value + Math.PI : value));
    for (let length = 1; length <= LONGEST_TERM; length++) {
      for (let other = first + length; other + length <= among.length; other++) {
        yield changed((value, place) => {
          const isIn = (start: number): boolean => place >= start && place < start + length;
          const by = isIn(first) ? other - first : isIn(other) ? first - other : 0;
          return by === 0 ? value : (constants[among[place + by] as number] as number);
        });
      }
    }
  }
}

export function plainest(start: Point, landscape: Landscape): Point {
  const { linear, nonlinear } = landscape;
  const isEqual = (point: Point): boolean => landscape.isAsGood(point, start, SAME_ERROR);
  const moved = (at: number, by: number): Point =>
    landscape.pointAt(start.constants.with(at, (start.constants[at] as number) + by));
  const phases = nonlinear.filter(
    (at) => isEqual(moved(at, 2 * Math.PI)) && !isEqual(moved(at, 1)),
  );
  const others = nonlinear.filter((at) => !phases.includes(at));
  const pointAt = (constants: readonly number[]): Point =>
    landscape.pointAt(
      constants.map((value, at) =>
        phases.includes(at) ? Math.atan2(Math.sin(value), Math.cos(value)) : value,
      ),
    );
  // Few negative constants, and then small ones before large.
  const rankOf = ({ constants }: Point): number[] => [
    others.filter((at) => (constants[at] as number) < 0).length,
    linear.filter((at) => (constants[at] as number) < 0).length,
    ...others.map((at) => Math.abs(constants[at] as number)),
  ];
  const isPlainer = (a: Point, b: Point): boolean => {
    const other = rankOf(b);
    const gaps = rankOf(a).map((value, at) => value / (other[at] as number) - 1);
    return (gaps.find((gap) => Math.abs(gap) > SAME_ERROR) ?? 0) < 0;
  };
  let best = pointAt(start.constants);
  for (let last: Point | undefined; best !== last && Number.isFinite(best.error); ) {
    last = best;
    for (const constants of variantsOf(last.constants, nonlinear)) {
      const next = pointAt(constants);
      if (isEqual(next) && isPlainer(next, best)) best = next;
    }
  }
  return best;
}
