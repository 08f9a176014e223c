// Maps and filters as leaves of the bank. Their bodies come from a bank of their own, on the elements.
import { isNumeric } from "../data/dataset.ts";
import type { Meter, Work } from "../data/meter.ts";
import type { Bank } from "./bank.ts";
import { type Entry, isTotal } from "./entry.ts";
import { bankFor, stacksOf } from "./leaves.ts";
import type { Puzzle } from "./puzzle.ts";
import { Scope } from "./scope.ts";
import { collectorOf, type Toolkit, toolkitOf } from "./toolkit.ts";

/** The walks over one sequence. */
export class Walks {
  private readonly scope: Scope;
  private readonly bodies: Bank;
  private readonly kit: Toolkit;
  private readonly collectors: readonly Toolkit[];

  constructor(
    puzzle: Puzzle,
    source: Entry,
    private readonly meter: Meter,
  ) {
    const { language } = puzzle;
    this.scope = new Scope(puzzle, source);
    this.kit = toolkitOf(source.expression.stack, language) as Toolkit;
    const inner = this.scope.puzzle({ stack: this.kit.element, values: this.scope.item.values });
    const stacks = stacksOf(inner).add(puzzle.goal.stack);
    this.bodies = bankFor(inner, 2, stacks);
    this.collectors = [...stacks]
      .flatMap((stack) => collectorOf(stack, language) ?? [])
      .filter(({ stack, element }) => isNumeric(element) || stack === puzzle.goal.stack);
  }

  /**
   * The walks with the next dearer bodies. They are counted at little more than their body's cost:
   * there are far fewer of them than of the expressions that their true cost would put beside them.
   */
  private *next(): Work<Entry[]> {
    const { bodies, scope, kit, meter } = this;
    yield* bodies.grow(meter);
    const cost = bodies.reached + 1;
    const walks: Entry[] = [];
    const items = scope.split(scope.item.values);
    for (const collector of [undefined, ...this.collectors]) {
      for (const body of bodies.at(collector?.element ?? "BOOLEAN", bodies.reached)) {
        if (meter.spend(3 * body.values.length + 100)) yield;
        if (!isTotal(body) || !this.varies(body)) continue;
        const rows = scope.split(body.values);
        const values = rows.map((row, at) =>
          collector
            ? collector.collect(row)
            : kit.collect((items[at] ?? []).filter((_, i) => row[i])),
        );
        const expression = collector
          ? scope.collect(collector.stack, body.expression)
          : scope.collect(kit.stack, scope.item.expression, body.expression);
        walks.push({ expression, values, cost });
      }
    }
    return walks;
  }

  /** The walks that it has not given yet, with bodies of up to this cost. */
  *upTo(cost: number): Work<Entry[]> {
    let walks: Entry[] = [];
    while (this.bodies.reached < cost && !this.meter.isSpent)
      walks = walks.concat(yield* this.next());
    return walks;
  }

  private varies({ values }: Entry): boolean {
    const { owners } = this.scope;
    return values.some((value, at) => owners[at] === owners[at - 1] && value !== values[at - 1]);
  }
}
